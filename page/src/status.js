// Says when the results on the screen do not belong to the inputs: a fault, a long run or a stop.

import { button, find, make, present, prose } from "./dom.js";

/** @import { Fault } from "./api.js" */

export class Status {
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
    if (state === "current") this.#banner.hidden = true;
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

/** @param {Fault} fault */
export function describe(fault) {
  const place = present([fault.file && `${fault.file}, row ${fault.line}`, fault.case && `in “${fault.case}”`]);
  return present([
    fault.field && make("code", {}, fault.field),
    " ",
    ...prose(fault.message),
    place.length > 0 && ` (${place.join("; ")})`,
  ]);
}
