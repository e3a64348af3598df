// Says when the results on the screen do not belong to the inputs: a fault, a long run or a stop.

import { button, find, make, present, prose } from "./dom.js";

/** @import { Fault } from "./api.js" */

/** Results that are out of date fade after this many ms, so that typing does not make them flicker. */
const FADE_DELAY = 250;

export class Status {
  #fadeTimer = 0;
  #stage = find("#stage");
  #banner = find("#stale");
  #progress = find("#progress");

  /** @param {() => void} stop */
  constructor(stop) {
    find("button", this.#progress).onclick = stop;
  }

  /** @param {"current" | "computing" | "stale"} state */
  set state(state) {
    this.#stage.dataset.state = state;
    if (state !== "current") {
      // A delayed CSS transition would repaint every plot as it starts, and again as it is called off.
      this.#fadeTimer ||= window.setTimeout(() => this.#stage.classList.add("faded"), FADE_DELAY);
      return;
    }
    clearTimeout(this.#fadeTimer);
    this.#fadeTimer = 0;
    this.#stage.classList.toggle("faded", false);
    this.#banner.hidden = true;
  }

  /** @param {{done: number, total: number} | null} progress */
  showProgress(progress) {
    this.#progress.hidden = !progress;
    if (!progress) return;
    const { done, total } = progress;
    this.#banner.hidden = true;
    find("span", this.#progress).textContent = total > 1 && done < total ? `${done} of ${total} cases` : "Working…";
    Object.assign(find("progress", this.#progress), { max: Math.max(total, 1), value: done });
  }

  /**
   * @param {string} lead
   * @param {(Node | string)[]} cause
   * @param {Record<string, () => unknown>} actions
   */
  showStale(lead, cause, actions) {
    const buttons = Object.entries(actions).map(([label, act]) => button(label, act));
    this.#banner.replaceChildren(make("p", {}, make("b", {}, lead), " ", ...cause), ...buttons);
    this.#banner.hidden = false;
  }
}

/**
 * Whether a fault's message goes on from the name of its key, as "is missing" does.
 * @param {string} message
 */
export function needsSubject(message) {
  return /^(is|has|takes|needs|cannot|must) /.test(message);
}

/** @param {Fault} fault */
export function describe({ field, message, file, line, case: name }) {
  const place = present([file && `${file}, row ${line}`, name && `in “${name}”`]);
  return present([
    field && make("code", {}, field),
    field && (needsSubject(message) ? " " : ": "),
    ...prose(field ? message : message.replace(/^[a-z]+ /, (word) => word.charAt(0).toUpperCase() + word.slice(1))),
    place.length > 0 && ` (${place.join("; ")})`,
  ]);
}
