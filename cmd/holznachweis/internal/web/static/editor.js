// The input that is open: its states for undo, its file, and keeping form, text and pages in step.

/** @import {Advice, Change, Fault, File, Preview, State} from "./types.js" */
import { call, Conflict } from "./api.js";
import { ask } from "./dialog.js";
import { alarm, button, byId, h, messageOf, typeset } from "./dom.js";
import { Fields } from "./fields.js";
import { clearPreview, light, showOutdated, showPreview } from "./preview.js";
import { showWarnings } from "./warnings.js";

export const PROJECT_FILE = "projekt.toml";

const toml = /** @type {HTMLTextAreaElement} */ (byId("toml"));
const fields = new Fields(change, (field) => {
  light(field?.Symbol ?? "");
  byId("help").textContent = field?.Help ?? "";
});

/** The file that is open, and for a table the number of the position in it. */
export const open = { file: "", row: "" };
/** @type {File} */ let disk = { Text: "", Version: "" };
/** @type {State} */ let state = { Text: "", Changes: [] };
/** @type {State[]} */ let past = [];
/** @type {State[]} */ let future = [];
/** What the last step changed, so that typing on in one field stays one step. */ let lastTouched = "";
/** The text of the state, or null while the server has not said. */ let text = /** @type {string | null} */ ("");
/** Counts the questions to the server. Only the answer to the last is shown. */ let asked = 0;
let opened = 0;
let isOverwriting = false;
let hasConflict = false;
let saving = Promise.resolve(true);

export const isDirty = () => text !== disk.Text;
const draft = () => ({ File: open.file, Row: open.row, ...state });

/**
 * @param {string} file
 * @param {string} row
 */
export async function load(file, row) {
  const ticket = ++opened;
  /** @type {File} */
  const found = row ? { Text: "", Version: "" } : await call("read", file);
  if (ticket !== opened) return;
  Object.assign(open, { file, row });
  [past, future] = [[], []];
  fields.clear();
  clearPreview();
  byId("warnings").replaceChildren();
  byId("proposals").hidden = true;
  byId("tab-toml").hidden = !!row;
  showTab(false);
  const preview = await adopt(found);
  if (!row && preview?.Faults.some((fault) => !fault.Field || fault.Field === "art")) showTab(true);
}

/** @param {File} file */
function adopt(file) {
  [disk, state, text, lastTouched, hasConflict] = [file, { Text: file.Text, Changes: [] }, file.Text, "", false];
  return refresh(true);
}

/** @param {...Change} changes */
function change(...changes) {
  const name = changes.length === 1 && changes[0].Action === "set" ? changes[0].Name : "";
  const earlier = name && name === lastTouched ? state.Changes.slice(0, -1) : state.Changes;
  step({ Text: state.Text, Changes: [...earlier, ...changes] }, name);
}

/**
 * @param {State} next
 * @param {string} touched
 */
function step(next, touched) {
  if (!touched || touched !== lastTouched) past.push(state);
  [state, future, lastTouched, text] = [next, [], touched, null];
  refresh(!touched);
}

/**
 * @param {State[]} from
 * @param {State[]} to
 */
function travel(from, to) {
  const next = from.pop();
  if (!next) return;
  to.push(state);
  [state, lastTouched, text] = [next, "", null];
  refresh(true);
}

/** @param {boolean} overwrite what is typed in the field in focus too */
async function refresh(overwrite) {
  const ticket = ++asked;
  isOverwriting ||= overwrite;
  showButtons();
  byId("pages").ariaBusy = "true";
  for (const offer of byId("proposals").querySelectorAll("button")) offer.disabled = true;
  try {
    /** @type {Preview} */
    const preview = await call("preview", draft());
    if (ticket === asked) show(preview, ticket);
    return preview;
  } catch (error) {
    if (ticket !== asked) return;
    alarm(messageOf(error));
    showOutdated("Die Eingabe ließ sich nicht rechnen.");
    showUnsent();
  } finally {
    if (ticket === asked) byId("pages").ariaBusy = "false";
  }
}

/** Puts what the server has not taken below the text, from where it can be copied. */
function showUnsent() {
  if (state.Changes.length) toml.value = state.Text + "\n# Noch nicht eingearbeitet:\n" + state.Changes.map((c) => `# ${c.Name} = ${c.Value}\n`).join("");
}

/**
 * @param {Preview} preview
 * @param {number} ticket
 */
function show(preview, ticket) {
  text = preview.Text;
  const homeless = fields.show(preview.Sections, preview.Faults, isOverwriting);
  showFaults(toml.hidden ? homeless : preview.Faults);
  showWarnings(preview, open.row ? null : change);
  if (isOverwriting || toml !== document.activeElement) toml.value = text;
  isOverwriting = false;
  showButtons();
  if (open.file !== PROJECT_FILE) showPreview(preview);
  if (preview.Verdict?.State === "failed") setTimeout(() => ticket === asked && advise(ticket), 150);
  else byId("proposals").hidden = true;
}

/** @param {Fault[]} faults */
function showFaults(faults) {
  byId("faults").replaceChildren(...faults.map((f) => h("p", { className: "note bad" },
    h("b", {}, [f.Sheet && `Blatt „${f.Sheet}“`, f.Line > 0 && "Zeile " + f.Line, f.Key].filter(Boolean).join(", ") + " "), f.Text + " " + f.Remedy)));
  if (open.row) byId("faults").prepend(h("p", { className: "note" }, `Diese Position steht in der Tabelle ${open.file}. Ändern Sie sie in Excel; nach dem Speichern erscheint das Ergebnis hier.`));
}

/** @param {number} ticket */
async function advise(ticket) {
  /** @type {Advice} */
  const advice = await call("proposals", draft());
  if (ticket !== asked) return;
  byId("proposals").hidden = false;
  byId("proposals").replaceChildren(h("h3", {}, "Vorschläge"), h("ul", {}, !!advice.Obstacle && h("li", {}, typeset(advice.Obstacle)),
    ...advice.Proposals.map((p) => h("li", {}, h("span", {}, typeset(p.Text), ...p.Verdict.Warnings.map((warning) => h("small", { title: typeset(warning).textContent ?? "" }, typeset("Warnung: " + warning)))),
      h("b", {}, typeset("⟨η|⟩ = " + p.Verdict.Eta)), !open.row && button("Übernehmen", () => { lastTouched = ""; change(...p.Changes); })))));
  if (byId("fields").contains(document.activeElement)) document.activeElement?.scrollIntoView({ block: "nearest" });
}

function showButtons() {
  Object.assign(byId("save"), { disabled: !isDirty(), textContent: isDirty() ? "Speichern" : "Gespeichert", hidden: !!open.row });
  Object.assign(byId("undo"), { disabled: !past.length, hidden: !!open.row });
  byId("conflict").hidden = !hasConflict;
  byId("list").classList.toggle("unsaved", isDirty());
}

/** @param {boolean} isText */
function showTab(isText) {
  toml.hidden = !isText;
  byId("fields").hidden = isText;
  byId("tab-toml").ariaPressed = String(isText);
  byId("tab-form").ariaPressed = String(!isText);
}

/** Saves after any save that is under way, and resolves to whether the file holds the input. */
export function save(force = false) {
  const { file } = open;
  saving = saving.then(async () => {
    if (!isDirty() || open.file !== file) return true;
    const saved = state;
    try {
      disk = await call("save", { ...draft(), Version: disk.Version, Force: force });
      if (state === saved) text = disk.Text;
      hasConflict = false;
      alarm("");
      return true;
    } catch (error) {
      if (error instanceof Conflict) hasConflict = true;
      else alarm("Nicht gespeichert: " + messageOf(error));
      return false;
    } finally {
      showButtons();
    }
  });
  return saving;
}

/** Asks what is to become of unsaved changes, and resolves to whether the user may go on. */
export async function mayLeave() {
  if (!isDirty()) return true;
  let isSettled = false;
  await ask("Änderungen speichern?", [`Ihre Eingaben (Datei ${open.file}) sind noch nicht gespeichert.`], [
    { label: "Speichern", run: async () => void (isSettled = await save()) },
    { label: "Verwerfen", run: async () => { await adopt(await call("read", open.file)); isSettled = true; } },
  ]);
  return isSettled;
}

/** Takes up what has changed on disk. */
export async function follow() {
  await saving;
  const { file } = open, known = disk;
  /** @type {File} */
  const found = open.row || !file ? disk : await call("read", file);
  await saving;
  if (!file || open.file !== file || disk !== known) return;
  if (found.Version !== disk.Version && isDirty()) {
    hasConflict = true;
  } else if (found.Version !== disk.Version) {
    past.push(state);
    return void adopt(found);
  }
  refresh(false); // the project's data, or a table, may have changed
}

toml.oninput = () => step({ Text: disk.Text.includes("\r\n") ? toml.value.replaceAll("\n", "\r\n") : toml.value, Changes: [] }, "TOML");
byId("tab-form").onclick = () => { showTab(false); refresh(false); };
byId("tab-toml").onclick = () => { showTab(true); refresh(false); };
byId("save").onclick = () => save();
byId("undo").onclick = () => travel(past, future);
byId("keep-mine").onclick = () => save(true);
byId("take-theirs").onclick = async () => {
  await call("set-aside", draft());
  past.push(state);
  adopt(await call("read", open.file));
};
addEventListener("beforeunload", (event) => isDirty() && event.preventDefault());
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["s", "z", "y"].includes(key) || document.querySelector("dialog")) return;
  event.preventDefault();
  if (key === "s") save();
  else if (key === "y" || event.shiftKey) travel(future, past);
  else travel(past, future);
});
