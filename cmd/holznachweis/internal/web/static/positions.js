// Adding, moving and deleting positions. Each dialog resolves to the file to open next, or to "" if it is cancelled.

/** @import {Entry} from "./types.js" */
import { call } from "./api.js";
import { ask, labelled } from "./dialog.js";
import { h } from "./dom.js";

/**
 * The first free number after one such as D4.
 * @param {Entry[]} entries
 * @param {string} after
 */
function nextNumber(entries, after) {
  const [, stem, digits] = after.match(/^(.*?)(\d*)$/) ?? [];
  for (let n = Number(digits) + 1; ; n++) {
    const id = stem + String(n).padStart(digits.length, "0");
    if (!entries.some((entry) => entry.ID.toLowerCase() === id.toLowerCase())) return id;
  }
}

/**
 * @param {{title: string, action: string, call: string, id: string, chapter: string, entries: Entry[], source: () => object, cards?: Node}} dialog
 */
async function place({ title, action, call: name, id, chapter, entries, source, cards }) {
  const number = h("input", { name: "nummer", value: id, required: true, autocomplete: "off" });
  const folder = h("input", { name: "kapitel", value: chapter, placeholder: "ohne", autocomplete: "off" });
  folder.setAttribute("list", "chapters");
  const chapters = h("datalist", { id: "chapters" }, ...[...new Set(entries.map((entry) => entry.Chapter))].map((known) => new Option(known)));
  let file = "";
  await ask(title, [cards ?? false, h("div", { className: "pair" }, labelled("Positionsnummer", number), labelled("Kapitel", folder), chapters)],
    [{ label: action, run: async () => (file = await call(name, { ...source(), ID: number.value, Chapter: folder.value })) }], cards ? "wide" : "");
  return file;
}

/**
 * @param {Entry[]} entries
 * @param {Entry | undefined} beside
 */
export async function addPosition(entries, beside) {
  /** @type {{Name: string, Title: string, Sketch: string}[]} */
  const templates = await call("templates");
  if (document.querySelector("dialog")) return ""; // A second click has come while the templates were drawn.
  const cards = h("div", { className: "cards", role: "radiogroup", ariaLabel: "Vorlage" }, ...templates.map((template, i) =>
    h("label", { ondblclick: () => cards.closest("form")?.requestSubmit() },
      h("input", { type: "radio", name: "vorlage", value: template.Name, checked: i === 0 }),
      h("span", { className: "sketch", innerHTML: template.Sketch }), h("span", { title: template.Title }, template.Title))));
  const near = beside ?? entries.at(-1);
  return place({
    title: "Neue Position", action: "Anlegen", call: "add", id: nextNumber(entries, near?.ID ?? "A0"), chapter: near?.Chapter ?? "", entries, cards,
    source: () => ({ Template: /** @type {HTMLInputElement} */ (cards.querySelector(":checked")).value }),
  });
}

/**
 * @param {Entry[]} entries
 * @param {Entry} entry
 */
export function duplicatePosition(entries, { ID: id, Chapter: chapter, File: file }) {
  return place({ title: `Pos. ${id} duplizieren`, action: "Duplizieren", call: "add", id: nextNumber(entries, id), chapter, entries, source: () => ({ File: file }) });
}

/**
 * @param {Entry[]} entries
 * @param {Entry} entry
 */
export function movePosition(entries, { ID: id, Chapter: chapter, File: file }) {
  return place({ title: "Nummer und Kapitel", action: "Ändern", call: "move", id, chapter, entries, source: () => ({ File: file }) });
}

/** @param {Entry} entry */
export function deletePosition(entry) {
  return ask(`Pos. ${entry.ID} löschen?`, ["Die Datei wird in den Ordner „.papierkorb“ des Projekts verschoben."],
    [{ label: "Löschen", run: () => call("delete", entry.File) }]);
}
