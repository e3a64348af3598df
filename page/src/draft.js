// The study being edited. Its text is the one truth: the form only asks for changes to it.

import { call, Refused, Unreachable } from "./api.js";

/** @import { Edit, Outline, Pin, Source } from "./api.js" */

/**
 * @typedef {object} Origin
 * @property {string} name
 * @property {string | null} example The example that it is, until it is first saved.
 * @property {string} text
 * @property {string | null} hash Of the file, if there is one.
 *
 * @typedef {{text: string, origin: Origin, pins: Pin[]}} Remembered
 */

/** Changes that follow each other more closely than this, in ms, are undone together. */
const UNDO_PAUSE = 700;
const MAX_UNDO = 200;

/** Sends the events `text`, `outline`, `saved` and `pins`, and `change` if text and pending edits make another study. */
export class Draft extends EventTarget {
  /** @type {Outline | null} Null while the text is not YAML. */
  outline = null;
  /** @type {{edit: Edit, message: string} | null} What was typed in the form and could not be written. */
  refusal = null;
  /** @type {string[]} */
  past = [];
  /** @type {string[]} */
  future = [];
  /** Awaited before the text and the form are brought into step, so that the plots come first. */
  giveWay = () => Promise.resolve();
  /** @type {Edit[]} */
  #edits = [];
  /** @type {Edit[]} Those that the server is writing into the text. */
  #sent = [];
  /** @type {Promise<void> | null} */
  #syncing = null;
  #changedAt = Number.NEGATIVE_INFINITY;
  #folder;

  /**
   * Takes up unsaved work on the same study, if the browser holds any.
   * @param {string} folder
   * @param {Origin} origin
   */
  constructor(folder, origin) {
    super();
    this.#folder = folder;
    this.origin = origin;
    this.text = origin.text;
    /** @type {Remembered | null} */
    const kept = JSON.parse(sessionStorage.getItem(this.#key) ?? localStorage.getItem(this.#key) ?? "null");
    this.pins = kept?.pins ?? [];
    if (kept && kept.text !== kept.origin.text && kept.text !== origin.text) {
      this.origin = kept.origin;
      this.text = kept.text;
    }
  }

  get #key() {
    return JSON.stringify([this.#folder, this.origin.name, this.origin.example]);
  }

  /** @returns {Source} */
  get source() {
    return { name: this.origin.name, example: this.origin.example, text: this.text };
  }

  /** The edits that the text does not hold yet. A run takes them along, and so need not wait for it. */
  get pending() {
    return [...this.#sent, ...this.#edits];
  }

  get isChanged() {
    return this.text !== this.origin.text;
  }

  /** Whether the form shows what the text holds. */
  get isSettled() {
    return !this.#syncing;
  }

  /** Whether the browser's storage holds the latest text. It has room for a few megabytes. */
  isRemembered = true;

  /** The tab's own copy serves a reload, and the lasting one a tab that is opened later. */
  #remember() {
    const kept = JSON.stringify({ text: this.text, origin: this.origin, pins: this.pins });
    try {
      for (const storage of [sessionStorage, localStorage]) {
        if (this.isChanged || this.pins.length) storage.setItem(this.#key, kept);
        else storage.removeItem(this.#key);
      }
      this.isRemembered = true;
    } catch {
      this.#forget();
      this.isRemembered = false;
    }
  }

  #forget() {
    for (const storage of [sessionStorage, localStorage]) storage.removeItem(this.#key);
  }

  /** @param {string} name */
  #send(name) {
    this.dispatchEvent(new Event(name));
  }

  /** @param {string} text */
  #take(text) {
    this.text = text;
    this.#remember();
    this.#send("text");
  }

  /** @param {string} text */
  #record(text) {
    if (performance.now() - this.#changedAt > UNDO_PAUSE) this.past = [...this.past.slice(-MAX_UNDO), this.text];
    this.#changedAt = performance.now();
    this.future = [];
    this.#take(text);
  }

  /**
   * Takes the text as it stands after a keystroke.
   * @param {string} text
   */
  type(text) {
    this.#record(text);
    this.#send("change");
    this.sync();
  }

  /**
   * Takes another text, as a step of its own to undo.
   * @param {string} text
   */
  replace(text) {
    this.#changedAt = Number.NEGATIVE_INFINITY;
    this.type(text);
    this.#changedAt = Number.NEGATIVE_INFINITY;
  }

  undo() {
    this.#move(this.past, this.future);
  }

  redo() {
    this.#move(this.future, this.past);
  }

  /**
   * @param {string[]} from
   * @param {string[]} to
   */
  #move(from, to) {
    const text = from.pop();
    if (text === undefined) return;
    to.push(this.text);
    this.#changedAt = Number.NEGATIVE_INFINITY;
    this.#take(text);
    this.#send("change");
    this.sync();
  }

  /** @param {Edit[]} edits */
  edit(...edits) {
    const [waiting, next] = [this.#edits.at(-1), edits[0]];
    if (waiting?.text && next?.text && String(waiting.path) === String(next.path)) this.#edits.pop();
    this.#edits.push(...edits);
    this.#send("change");
    return this.sync();
  }

  /** Resolves once the text holds every edit and the outline matches it. */
  sync() {
    this.#syncing ??= this.#exchange();
    return this.#syncing;
  }

  async #exchange() {
    for (let isBehind = true; isBehind; ) {
      await this.giveWay();
      let text = this.text;
      const edits = this.#edits.splice(0);
      this.#sent = edits;
      try {
        const answer = await call("edit", { text, edits });
        this.#sent = [];
        if (this.text !== text) {
          this.#edits.unshift(...edits);
          continue;
        }
        this.outline = answer.outline;
        this.refusal = null;
        if (answer.text !== text) this.#record(answer.text);
        text = answer.text;
      } catch (error) {
        if (!(error instanceof Refused || error instanceof Unreachable)) throw error;
        this.#sent = [];
        const edit = edits.at(-1);
        if (edit) {
          this.refusal = { edit, message: error.message };
          this.#send("change");
        }
      }
      isBehind = this.#edits.length > 0 || this.text !== text;
    }
    this.#syncing = null;
    this.#send("outline");
  }

  /**
   * Notes what the file now holds.
   * @param {Origin} origin
   */
  rebase(origin) {
    this.#forget();
    this.origin = origin;
    this.#remember();
    this.#send("saved");
  }

  /** @param {Pin[]} pins */
  setPins(pins) {
    this.pins = pins;
    this.#remember();
    this.#send("pins");
  }
}
