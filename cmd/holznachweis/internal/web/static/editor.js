// The input that is open: it keeps form, text and pages in step.

/** @import {Advice, Change, Draft, Fault, File, Preview, State} from "./types.js" */
/** @import {Ticket} from "./requests.js" */
import { call } from "./api.js";
import { ask } from "./dialog.js";
import { alarm, button, byId, h, messageOf, typeset } from "./dom.js";
import { Fields } from "./fields.js";
import { clearPreview, light, showOutdated, showPreview } from "./preview.js";
import { PreviewRequests, Requests } from "./requests.js";
import { SavedFile } from "./saving.js";
import { UndoHistory } from "./undo.js";
import { showWarnings } from "./warnings.js";

export const PROJECT_FILE = "projekt.toml";

const toml = /** @type {HTMLTextAreaElement} */ (byId("toml"));
const fields = new Fields(change, (field) => {
  light(field?.Symbol ?? "");
  byId("help").textContent = field?.Help ?? "";
});

/** The file that is open, and for a table the number of the position in it. */
export const open = { file: "", row: "" };
const steps = new UndoHistory();
const saved = new SavedFile();
const openings = new Requests();
const previews = new PreviewRequests();

/** @returns {Draft} */
const draft = () => ({ File: open.file, Row: open.row, ...steps.current });

/**
 * @param {string} file
 * @param {string} row
 */
export async function load(file, row) {
  const ticket = openings.begin();
  /** @type {File} */
  const found = row ? { Text: "", Version: "" } : await call("read", file);
  if (!ticket.isLatest()) return;
  Object.assign(open, { file, row });
  steps.clear();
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
  saved.reset(file);
  steps.replace({ Text: file.Text, Changes: [] });
  return refresh(true);
}

/** @param {...Change} changes */
function change(...changes) {
  const field = changes.length === 1 && changes[0].Action === "set" ? changes[0].Name : "";
  const { Text, Changes } = steps.current;
  const earlier = steps.continues(field) ? Changes.slice(0, -1) : Changes;
  step({ Text, Changes: [...earlier, ...changes] }, field);
}

/**
 * @param {State} next
 * @param {string} field in which it was typed, or ""
 */
function step(next, field) {
  steps.record(next, field);
  saved.text = null;
  refresh(!field);
}

/** @param {"undo" | "redo"} direction */
function travel(direction) {
  const hasMoved = steps[direction]();
  if (!hasMoved) return;
  saved.text = null;
  refresh(true);
}

/** @param {boolean} overwrite whether the answer also replaces what is typed in the field in focus */
async function refresh(overwrite) {
  const ticket = previews.begin();
  if (overwrite) previews.demandOverwrite();
  showButtons();
  byId("pages").ariaBusy = "true";
  for (const offer of byId("proposals").querySelectorAll("button")) offer.disabled = true;
  try {
    /** @type {Preview} */
    const preview = await call("preview", draft());
    if (ticket.isLatest()) show(preview, ticket);
    return preview;
  } catch (error) {
    if (!ticket.isLatest()) return;
    alarm(messageOf(error));
    showOutdated("Die Eingabe ließ sich nicht rechnen.");
    showUnsent();
  } finally {
    if (ticket.isLatest()) byId("pages").ariaBusy = "false";
  }
}

/** Puts what the server has not taken below the text, from where it can be copied. */
function showUnsent() {
  const { Text, Changes } = steps.current;
  if (Changes.length) toml.value = Text + "\n# Noch nicht eingearbeitet:\n" + Changes.map((c) => `# ${c.Name} = ${c.Value}\n`).join("");
}

/**
 * @param {Preview} preview
 * @param {Ticket} ticket
 */
function show(preview, ticket) {
  const overwrite = previews.takeOverwrite();
  saved.text = preview.Text;
  const faultsWithoutField = fields.show(preview.Sections, preview.Faults, overwrite);
  showFaults(toml.hidden ? faultsWithoutField : preview.Faults);
  showWarnings(preview, open.row ? null : change);
  if (overwrite || toml !== document.activeElement) toml.value = preview.Text;
  showButtons();
  if (open.file !== PROJECT_FILE) showPreview(preview);
  if (preview.Verdict?.State === "failed") setTimeout(() => ticket.isLatest() && advise(ticket), 150);
  else byId("proposals").hidden = true;
}

/** @param {Fault[]} faults */
function showFaults(faults) {
  byId("faults").replaceChildren(...faults.map((f) => h("p", { className: "note bad" },
    h("b", {}, [f.Sheet && `Blatt „${f.Sheet}“`, f.Line > 0 && "Zeile " + f.Line, f.Key].filter(Boolean).join(", ") + " "), f.Text + " " + f.Remedy)));
  if (open.row) byId("faults").prepend(h("p", { className: "note" }, `Diese Position steht in der Tabelle ${open.file}. Ändern Sie sie in Excel; nach dem Speichern erscheint das Ergebnis hier.`));
}

/** @param {Ticket} ticket */
async function advise(ticket) {
  /** @type {Advice} */
  const advice = await call("proposals", draft());
  if (!ticket.isLatest()) return;
  byId("proposals").hidden = false;
  byId("proposals").replaceChildren(h("h3", {}, "Vorschläge"), h("ul", {}, !!advice.Obstacle && h("li", {}, typeset(advice.Obstacle)),
    ...advice.Proposals.map((p) => h("li", {}, h("span", {}, typeset(p.Text), ...p.Verdict.Warnings.map((warning) => h("small", { title: typeset(warning).textContent ?? "" }, typeset("Warnung: " + warning)))),
      h("b", {}, typeset("⟨η|⟩ = " + p.Verdict.Eta)), !open.row && button("Übernehmen", () => adoptProposal(p.Changes))))));
  if (byId("fields").contains(document.activeElement)) document.activeElement?.scrollIntoView({ block: "nearest" });
}

/** @param {Change[]} changes */
function adoptProposal(changes) {
  steps.endStep();
  change(...changes);
}

function showButtons() {
  Object.assign(byId("save"), { disabled: !saved.isDirty, textContent: saved.isDirty ? "Speichern" : "Gespeichert", hidden: !!open.row });
  Object.assign(byId("undo"), { disabled: !steps.canUndo, hidden: !!open.row });
  byId("conflict").hidden = !saved.hasConflict;
  byId("list").classList.toggle("unsaved", saved.isDirty);
}

/** @param {boolean} isText */
function showTab(isText) {
  toml.hidden = !isText;
  byId("fields").hidden = isText;
  byId("tab-toml").ariaPressed = String(isText);
  byId("tab-form").ariaPressed = String(!isText);
}

/** @param {boolean} isText */
function switchTab(isText) {
  showTab(isText);
  refresh(false);
}

/** Saves after any save that is under way, and resolves to whether the file holds the input. */
export function save(force = false) {
  const { file } = open;
  return saved.enqueue(async () => {
    if (!saved.isDirty || open.file !== file) return true;
    const sent = steps.current;
    const isWritten = await saved.write(draft(), force, () => steps.current === sent);
    showButtons();
    return isWritten;
  });
}

/** Asks what is to become of unsaved changes, and resolves to whether the user may go on. */
export async function mayLeave() {
  if (!saved.isDirty) return true;
  let isSettled = false;
  const keep = async () => {
    isSettled = await save();
  };
  const discard = async () => {
    await adopt(await call("read", open.file));
    isSettled = true;
  };
  await ask("Änderungen speichern?", [`Ihre Eingaben (Datei ${open.file}) sind noch nicht gespeichert.`], [
    { label: "Speichern", run: keep },
    { label: "Verwerfen", run: discard },
  ]);
  return isSettled;
}

/** Takes up what has changed on disk. */
export async function follow() {
  await saved.settled();
  const { file } = open;
  const known = saved.disk;
  /** @type {File} */
  const found = open.row || !file ? known : await call("read", file);
  await saved.settled();
  if (!file || open.file !== file || saved.disk !== known) return;
  if (found.Version !== known.Version && saved.isDirty) {
    saved.hasConflict = true;
  } else if (found.Version !== known.Version) {
    steps.remember();
    adopt(found);
    return;
  }
  refresh(false); // the project's data, or a table, may have changed
}

toml.oninput = () => step({ Text: saved.disk.Text.includes("\r\n") ? toml.value.replaceAll("\n", "\r\n") : toml.value, Changes: [] }, "TOML");
byId("tab-form").onclick = () => switchTab(false);
byId("tab-toml").onclick = () => switchTab(true);
byId("save").onclick = () => save();
byId("undo").onclick = () => travel("undo");
byId("keep-mine").onclick = () => save(true);
byId("take-theirs").onclick = async () => {
  await call("set-aside", draft());
  steps.remember();
  adopt(await call("read", open.file));
};
addEventListener("beforeunload", (event) => saved.isDirty && event.preventDefault());
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["s", "z", "y"].includes(key) || document.querySelector("dialog")) return;
  event.preventDefault();
  if (key === "s") save();
  else if (key === "y" || event.shiftKey) travel("redo");
  else travel("undo");
});
