// Writing the PDF, the submission and an addendum.

/** @import {DocumentEvent, Entry, Overview} from "./types.js" */
import { GONE, pdfAddress, post } from "./api.js";
import { ask, labelled } from "./dialog.js";
import { h, typeset } from "./dom.js";
import { changesOf } from "./list.js";

/** @param {Response} response */
async function* eventsOf(response) {
  const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ;) {
    const { done, value } = await reader.read().catch(() => ({ done: true, value: "" }));
    if (done) return;
    const lines = (rest + value).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) yield /** @type {DocumentEvent} */ (JSON.parse(line));
  }
}

/**
 * Writes a document, shows its progress in a place of the dialog, and then offers to open it.
 * @param {object} order
 * @param {HTMLElement} place
 */
async function write(order, place) {
  const progress = h("progress"), step = h("span", {}, "Lesen …"), notices = h("ul", { className: "notices" });
  place.replaceChildren(h("label", { className: "stacked" }, step, progress), notices);
  try {
    for await (const event of eventsOf(await post("document", order))) {
      if (event.Error) throw new Error(event.Error);
      if (event.Notice) notices.append(h("li", {}, typeset(event.Notice)));
      if (event.Total) [step.textContent, progress.max, progress.value] = [`${event.Label} … ${event.Done} von ${event.Total}`, event.Total, event.Done ?? 0];
      if (!event.Document) continue;
      return void setTimeout(() => ask(`${event.Document} ist geschrieben`, [
        h("p", {}, `Das Dokument hat ${event.Pages === 1 ? "eine Seite" : event.Pages + " Seiten"} und liegt im Projektordner; seinen Pfad nennt „Projekt und Übersicht“.`), notices,
        h("a", { className: "button primary", href: pdfAddress(event.Document ?? ""), target: "_blank", autofocus: true }, "PDF öffnen"),
      ], [], "written"));
    }
    throw new Error(GONE);
  } finally {
    progress.parentElement?.remove();
  }
}

const firstPageField = () => h("input", { name: "ab-seite", placeholder: "ohne", inputMode: "numeric", autocomplete: "off" });

/**
 * @param {Overview} overview
 * @param {Entry | undefined} entry the position that is open
 */
export function writeReport(overview, entry) {
  const whole = h("input", { type: "radio", name: "umfang", value: "projekt", checked: true }), single = h("input", { type: "radio", name: "umfang", value: "position" });
  const short = h("input", { type: "checkbox", name: "kurz" }), firstPage = firstPageField(), place = h("div");
  return ask("PDF schreiben", [
    labelled(overview.Documents.length ? "Gesamtfassung des Projekts" : "Ganzes Projekt, mit Deckblatt und Inhalt", whole),
    !!entry && !entry.IsRow && labelled(`Nur Pos. ${entry.ID}`, single), labelled("Kurzform: eine Seite je Position", short),
    labelled("Laufende Seitenzahl ab", firstPage), place,
  ], [{ label: "Schreiben", run: () => write({ Kind: "report", File: single.checked ? entry?.File : "", Short: short.checked, FirstPage: firstPage.value }, place) }]);
}

/** @param {Overview} overview */
export function writeFiling(overview) {
  const isAddendum = overview.Documents.length > 0;
  const reason = h("input", { name: "grund", maxLength: 500, placeholder: isAddendum ? "etwa Prüfbericht Nr. 1" : "ohne", autocomplete: "off" });
  const date = h("input", { name: "datum", placeholder: isAddendum ? "heute" : "Datum des Projekts, sonst heute", autocomplete: "off" });
  const failing = h("input", { type: "checkbox", name: "auch-nicht-erfuellt" }), anew = h("input", { type: "checkbox", name: "neu" });
  const firstPage = firstPageField(), place = h("div");
  /** @param {boolean} isDraft */
  const file = (isDraft) => write({
    Kind: isAddendum && !anew.checked ? "addendum" : "submission", Draft: isDraft, Anew: anew.checked, AllowFailing: failing.checked,
    Reason: reason.value, Date: date.value, FirstPage: firstPage.value,
  }, place);
  return ask(isAddendum ? "Nachtrag " + overview.NextIndex : "Abgabe", [
    h("p", {}, "Ein Entwurf ist auf jeder Seite als solcher gekennzeichnet und hält nichts fest. Ein abgegebenes Dokument wird nie überschrieben; " +
      "spätere Änderungen ergeben einen Nachtrag."),
    changesOf(overview), labelled("Anlass", reason), h("div", { className: "pair" }, labelled("Datum", date), labelled("Laufende Seitenzahl ab", firstPage)),
    overview.Entries.some((entry) => entry.Verdict.State === "failed") && labelled("Auch Positionen abgeben, die nicht erfüllt sind", failing),
    isAddendum && labelled("Statt eines Nachtrags alles neu abgeben", anew), place,
  ], [{ label: "Entwurf schreiben", run: () => file(true) }, { label: "Verbindlich abgeben", run: () => file(false) }]);
}
