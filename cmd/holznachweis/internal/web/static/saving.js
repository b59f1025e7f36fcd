// The file of an input: what it holds, whether the input differs from it, and saving one after another.

/** @import {Draft, File} from "./types.js" */
import { call, Conflict } from "./api.js";
import { alarm, messageOf } from "./dom.js";

export class SavedFile {
  /**
   * The file as it was last read or written.
   * @type {File}
   */
  disk = { Text: "", Version: "" };
  /**
   * The text that saving would write, or null until the server has worked the latest change into it.
   * @type {string | null}
   */
  text = "";
  /** Whether the file has changed on disk under unsaved changes. */
  hasConflict = false;
  #lastSave = Promise.resolve(true);

  get isDirty() {
    return this.text !== this.disk.Text;
  }

  /**
   * Starts afresh from what was read from disk.
   * @param {File} file
   */
  reset(file) {
    this.disk = file;
    this.text = file.Text;
    this.hasConflict = false;
  }

  /** Resolves when the saves that are under way have ended. */
  settled() {
    return this.#lastSave;
  }

  /**
   * Runs a save after those that are under way, since each needs the version that the one before has written.
   * @param {() => Promise<boolean>} save
   */
  enqueue(save) {
    this.#lastSave = this.#lastSave.then(save);
    return this.#lastSave;
  }

  /**
   * Writes a draft, and resolves to whether that worked.
   * @param {Draft} draft
   * @param {boolean} force replace a file that has changed on disk
   * @param {() => boolean} isCurrent tells whether the user has changed nothing since the draft
   */
  async write(draft, force, isCurrent) {
    try {
      this.disk = await call("save", { ...draft, Version: this.disk.Version, Force: force });
      if (isCurrent()) this.text = this.disk.Text;
      this.hasConflict = false;
      alarm("");
      return true;
    } catch (error) {
      if (error instanceof Conflict) this.hasConflict = true;
      else alarm("Nicht gespeichert: " + messageOf(error));
      return false;
    }
  }
}
