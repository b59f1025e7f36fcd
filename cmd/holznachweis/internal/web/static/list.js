// The list of positions, and the project's overview.

/** @import {Entry, Overview, Verdict} from "./types.js" */
import { pdfAddress } from "./api.js";
import { byId, h, typeset } from "./dom.js";

/** @param {Verdict} verdict */
function bar(verdict) {
  const fill = h("i");
  fill.style.width = Math.min(1, verdict.Share) * 100 + "%";
  return h("span", { className: "meter" }, fill);
}

/** @param {Verdict} verdict */
function figure({ State: state, Eta: eta, Warnings: warnings }) {
  const words = /** @type {Record<string, string>} */ ({ faulty: "Fehler", inactive: "aus", informative: "" });
  return words[state] ?? (warnings.length ? "! " : "") + (state === "failed" ? "× " : "") + eta;
}

/**
 * @param {Entry[]} entries
 * @param {(entry: Entry | null) => boolean} isOpen
 * @param {(entry: Entry | null) => void} select null stands for the project
 */
export function showList(entries, isOpen, select) {
  const list = byId("list");
  const query = /** @type {HTMLInputElement} */ (byId("search")).value.toLowerCase();
  const hadFocus = list.contains(document.activeElement);
  /**
   * @param {Entry | null} entry
   * @param {...(Node | string | false)} content
   */
  const row = (entry, ...content) => h("button", {
    className: entry?.Verdict.State ?? "whole", onclick: () => select(entry), ariaCurrent: String(isOpen(entry)), tabIndex: !entry || isOpen(entry) ? 0 : -1,
    title: entry ? `${entry.Title}: ${entry.Verdict.Word}${entry.Verdict.Warnings.length ? ", mit Warnung" : ""}` : "",
  }, ...content);
  /** @type {Node[]} */
  const rows = [row(null, "Projekt und Übersicht")];
  let chapter = "";
  for (const entry of entries.filter((e) => `${e.ID} ${e.Title} ${e.Chapter} ${e.Verdict.Word}`.toLowerCase().includes(query))) {
    if (entry.Chapter !== chapter) rows.push(h("h3", {}, (chapter = entry.Chapter).replaceAll("/", " / ")));
    rows.push(row(entry, h("b", {}, entry.ID), h("span", { className: "title" }, entry.Title), h("span", { className: "figure" }, figure(entry.Verdict)),
      entry.Verdict.Share > 0 && bar(entry.Verdict)));
  }
  list.replaceChildren(...rows);
  if (hadFocus) /** @type {HTMLElement | null} */ (list.querySelector("[aria-current=true]"))?.focus();
}

byId("list").onkeydown = (event) => {
  const rows = [...byId("list").querySelectorAll("button")];
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!by) return;
  event.preventDefault();
  rows[rows.findIndex((row) => row === document.activeElement) + by]?.focus();
};

/**
 * @param {string} title
 * @param {(Node | string)[][]} rows
 * @param {string} [className]
 */
function table(title, rows, className = "") {
  return rows.length > 0 && h("section", {}, h("h3", {}, title), h("table", { className }, ...rows.map((cells) => h("tr", {}, ...cells.map((cell) => h("td", {}, cell))))));
}

/** @param {Overview} overview */
export function changesOf(overview) {
  return table("Seit der Abgabe geändert", overview.Changes.map((c) => [h("b", {}, c.ID), c.Action,
    h("div", {}, c.Title, ...c.Details.map((detail) => h("small", {}, typeset(detail))))]));
}

/**
 * @param {Overview} overview
 * @param {(entry: Entry) => void} select
 */
export function showOverview(overview, select) {
  byId("overview").replaceChildren(h("div", { className: "paper" },
    h("h2", {}, overview.Name), h("p", { className: "path" }, overview.Folder),
    !overview.Entries.length && h("p", { className: "empty" }, "Das Projekt hat noch keine Position. Beginnen Sie links unten mit „+ Neue Position“."),
    table("Hinweise", overview.Notices.slice(0, 100).map((notice) => [notice]), "notices"), changesOf(overview),
    table("Abgegeben", overview.Documents.map((d) => [h("a", { href: pdfAddress(d.File), target: "_blank" }, d.File), d.Day, d.Reason])),
    table("Positionen", overview.Entries.map((e) => [h("button", { className: "link", onclick: () => select(e) }, e.ID),
      h("div", {}, e.Title, ...e.Verdict.Warnings.map((warning) => h("small", {}, typeset("Warnung: " + warning)))),
      h("div", { className: e.Verdict.State }, e.Verdict.Share > 0 && bar(e.Verdict)), e.Verdict.Eta,
      h("span", { className: "word " + e.Verdict.State }, e.Verdict.Word)]), "positions")));
}
