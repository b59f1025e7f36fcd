// The states of an input, for undo and redo.

/** @import {State} from "./types.js" */

export class UndoHistory {
  /** @type {State} */
  current = { Text: "", Changes: [] };
  /** @type {State[]} */
  #past = [];
  /** @type {State[]} */
  #future = [];
  /** The field that the last step changed, so that typing on in it stays one step. */
  #lastField = "";

  get canUndo() {
    return this.#past.length > 0;
  }

  /** Forgets all steps, as when another input is opened. */
  clear() {
    this.#past = [];
    this.#future = [];
  }

  /**
   * Tells whether a change to a field belongs to the last step.
   * @param {string} field "" for a change that is not typed
   */
  continues(field) {
    return field !== "" && field === this.#lastField;
  }

  /** Makes the next change a step of its own. */
  endStep() {
    this.#lastField = "";
  }

  /** Lets undo return to the current state. */
  remember() {
    this.#past.push(this.current);
  }

  /**
   * Goes on to a state that the user has made.
   * @param {State} next
   * @param {string} field in which it was typed, or ""
   */
  record(next, field) {
    if (!this.continues(field)) this.remember();
    this.current = next;
    this.#future = [];
    this.#lastField = field;
  }

  /**
   * Replaces the current state without making a step of it.
   * @param {State} state
   */
  replace(state) {
    this.current = state;
    this.endStep();
  }

  /** Goes back a step, and tells whether there was one. */
  undo() {
    return this.#move(this.#past, this.#future);
  }

  /** Repeats a step that was undone, and tells whether there was one. */
  redo() {
    return this.#move(this.#future, this.#past);
  }

  /**
   * @param {State[]} from
   * @param {State[]} to
   */
  #move(from, to) {
    const next = from.pop();
    if (!next) return false;
    to.push(this.current);
    this.replace(next);
    return true;
  }
}
