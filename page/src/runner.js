// Asks for results. Only one request is under way at a time, so answers cannot overtake each other.

import { CLIENT, call, Refused, Unreachable } from "./api.js";

/** @import { Calls, Run } from "./api.js" */

/** @typedef {Calls["run"][1] & {isLatest: boolean, request: Run}} Answer With neither result nor fault, it was stopped. */

/** A run that is overtaken may finish within this many ms, so that a slider's plots keep moving. */
const PATIENCE = 150;
/** The most ms for which other work waits for a run. */
const HEAD_START = 60;

export class Runner {
  /** @type {number | null} */
  #startedAt = null;
  #isOvertaken = false;
  #timer = 0;
  /** @type {(() => void)[]} */
  #waiting = [];
  #describe;
  #onAnswer;

  /**
   * @param {() => Run} describe
   * @param {(answer: Answer) => void} onAnswer
   */
  constructor(describe, onAnswer) {
    this.#describe = describe;
    this.#onAnswer = onAnswer;
  }

  /** The ms for which a run has been under way; 0 if none is. */
  get age() {
    return this.#startedAt === null ? 0 : Math.max(performance.now() - this.#startedAt, 1);
  }

  async run() {
    if (this.#startedAt !== null) {
      if (!this.#isOvertaken) this.#stopAfter(this.#startedAt + PATIENCE - performance.now());
      this.#isOvertaken = true;
      return;
    }
    do {
      this.#isOvertaken = false;
      this.#startedAt = performance.now();
      const request = this.#describe();
      const answer = await call("run", request).catch(asFault);
      clearTimeout(this.#timer);
      this.#onAnswer({ ...answer, request, isLatest: !this.#isOvertaken });
      // A timer that is set in an animation frame ends once that frame is painted.
      for (const resume of this.#waiting.splice(0)) requestAnimationFrame(() => setTimeout(resume));
    } while (this.#isOvertaken);
    this.#startedAt = null;
  }

  /**
   * Resolves once the run under way is on the screen, or soon if it is a slow one.
   * @returns {Promise<void>}
   */
  giveWay() {
    if (this.#startedAt === null) return Promise.resolve();
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      setTimeout(resolve, HEAD_START);
    });
  }

  stop() {
    this.#stopAfter(0);
  }

  /**
   * Asks again until the run ends, since the server may not have begun it yet.
   * @param {number} delay
   */
  #stopAfter(delay) {
    clearTimeout(this.#timer);
    if (this.#startedAt === null) return;
    this.#timer = window.setTimeout(() => {
      call("stop", { client: CLIENT }).catch(asFault);
      this.#stopAfter(PATIENCE);
    }, delay);
  }
}

/** @param {unknown} error */
function asFault(error) {
  if (!(error instanceof Refused || error instanceof Unreachable)) throw error;
  return { fault: { field: "", message: error.message, file: null, line: null, case: null } };
}
