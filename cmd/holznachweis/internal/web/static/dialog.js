// Modal dialogs.

import { button, h, messageOf } from "./dom.js";

/** @typedef {{label: string, run: () => unknown}} Choice Its dialog stays open if run throws, or gives false. */

/**
 * Shows a dialog whose first choice is the usual one. It resolves to whether one was made.
 * @param {string} title
 * @param {(Node | string | false)[]} content
 * @param {Choice[]} choices
 * @param {string} [className]
 * @returns {Promise<boolean>}
 */
export function ask(title, content, choices, className = "") {
  const problem = h("p", { className: "note bad", role: "alert", hidden: true });
  const dialog = h("dialog", { className, ariaLabel: title });
  /** @param {Choice} choice */
  const choose = async (choice) => {
    if (dialog.ariaBusy) return;
    dialog.ariaBusy = "true";
    problem.hidden = true;
    try {
      if (await choice.run() !== false) dialog.close("chosen");
    } catch (error) {
      problem.hidden = false;
      problem.textContent = messageOf(error);
    }
    dialog.ariaBusy = null;
  };
  const buttons = choices.map((choice, i) => i ? button(choice.label, () => choose(choice)) : h("button", { className: "primary" }, choice.label));
  dialog.append(h("form", { onsubmit: (/** @type {Event} */ event) => { event.preventDefault(); choose(choices[0]); } },
    h("h2", {}, title), h("div", { className: "content" }, ...content), problem,
    h("footer", {}, ...buttons, button(choices.length ? "Abbrechen" : "Schließen", () => dialog.close(), "cancel"))));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => {
    dialog.remove();
    resolve(dialog.returnValue === "chosen");
  }));
}

/**
 * @param {string} text
 * @param {HTMLInputElement} input
 */
export function labelled(text, input) {
  return ["checkbox", "radio"].includes(input.type) ? h("label", { className: "check" }, input, text) : h("label", { className: "stacked" }, text, input);
}
