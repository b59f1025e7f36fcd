// The open warnings of the input, each with its remedy and a way to answer it.

/** @import {Change, Preview, Warning} from "./types.js" */
import { ask } from "./dialog.js";
import { button, byId, h, typeset } from "./dom.js";

const ANSWERS = "bestaetigt";

/**
 * @param {Preview} preview
 * @param {((...changes: Change[]) => void) | null} change null for an input that cannot be edited here
 */
export function showWarnings(preview, change) {
  const answers = preview.Sections.find((section) => section.Table === ANSWERS);
  const row = `${ANSWERS}.${(answers?.IsGiven ? answers.Rows.length : 0) + 1}`;
  const notes = (preview.Verdict?.Open ?? []).map((warning) => h("p", { className: "note warning" },
    typeset(warning.Text), " ", h("small", {}, warning.Remedy), " ",
    !!change && button("Bestätigen …", () => answer(warning, row, change), "link")));
  byId("warnings").replaceChildren(...notes);
}

/**
 * @param {Warning} warning
 * @param {string} row of the answers, which does not exist yet
 * @param {(...changes: Change[]) => void} change
 */
function answer(warning, row, change) {
  const reason = h("textarea", { name: "reason", rows: 3 });
  const record = () => {
    if (!reason.value.trim()) throw new Error("Bitte begründen Sie, warum der Nachweis dennoch gilt.");
    change({ Action: "set", Name: row + ".warnung", Value: warning.ID }, { Action: "set", Name: row + ".grund", Value: reason.value.trim() });
  };
  const content = [h("p", {}, typeset(warning.Text)), h("label", {}, "Ihre Begründung; sie wird mit der Warnung gedruckt", reason)];
  return ask("Warnung bestätigen", content, [{ label: "Bestätigen", run: record }]);
}
