// Answers of the server may overtake each other. Only the answer to the latest request is to be shown.

/** @typedef {{isLatest: () => boolean}} Ticket Tells whether a request is still the latest of its series. */

/** A series of requests, each of which outdates the earlier ones. */
export class Requests {
  #count = 0;

  /** @returns {Ticket} */
  begin() {
    this.#count++;
    const number = this.#count;
    return { isLatest: () => number === this.#count };
  }
}

/** The requests for a preview. An outdated one hands its demand to overwrite the field in focus on to the next. */
export class PreviewRequests extends Requests {
  #mustOverwrite = false;

  /** Lets the next answer that is shown replace what is typed in the field in focus. */
  demandOverwrite() {
    this.#mustOverwrite = true;
  }

  /** Tells whether the answer at hand is to overwrite that field, and clears the demand. */
  takeOverwrite() {
    const mustOverwrite = this.#mustOverwrite;
    this.#mustOverwrite = false;
    return mustOverwrite;
  }
}
