// Moving along a curve, by pointer or by arrow keys: its numbers, and the section's state there.

import { CLIENT, call } from "./api.js";
import { find, make } from "./dom.js";

/** @import { Readings, Screen } from "./api.js" */

/** @typedef {{svg: SVGSVGElement, readings: Readings, trace: number, point: number}} Spot */

/** How near the pointer must be to a point, in the figure's own pixels. */
const REACH = 36;
/** The fewest pixels in which the drawing of the section can be read. */
const SECTION_WIDTH = 560;

export class Probe {
  #reading = find("#reading");
  #section = find("#section-there");
  #mark = document.createElementNS("http://www.w3.org/2000/svg", "circle");
  /** @type {Spot | null} */
  #spot = null;
  #serial = 0;
  /** @type {Screen["readings"]} */
  #readings = {};
  #isAsking = false;

  constructor() {
    this.#mark.setAttribute("r", "5");
    this.#mark.classList.add("mark");
    const screen = find("#screen");
    screen.addEventListener("pointermove", (event) => {
      const plot = this.#plotOf(event);
      if (plot) this.#show(nearest(plot.svg, plot.readings, event));
      else if (this.#spot?.svg !== document.activeElement) this.#show(null);
    });
    screen.addEventListener("keydown", (event) => {
      const plot = this.#plotOf(event);
      if (plot) this.#step(plot.svg, plot.readings, event);
    });
    for (const name of ["pointerleave", "focusout"]) screen.addEventListener(name, () => this.#show(null));
    screen.addEventListener("scroll", () => {
      // A figure that takes the focus scrolls into view, and keeps its point.
      const spot = this.#spot?.svg === document.activeElement ? this.#spot : null;
      this.#show(null);
      this.#show(spot);
    });
  }

  /**
   * @param {DocumentFragment} content
   * @param {Screen} screen
   */
  enhance(content, screen) {
    this.#show(null);
    [this.#serial, this.#readings] = [screen.serial, screen.readings];
    for (const figure of content.querySelectorAll("figure")) {
      const svg = figure.querySelector("svg");
      if (!svg || !screen.readings[figure.dataset.name ?? ""]) continue;
      svg.tabIndex = 0;
      svg.classList.add("probed");
    }
  }

  /** @param {Event} event */
  #plotOf({ target }) {
    const svg = target instanceof Element && target.closest("svg");
    const readings = svg && this.#readings[svg.parentElement?.dataset.name ?? ""];
    return svg && readings ? { svg, readings } : null;
  }

  /**
   * Left and right move along a curve, and up and down to another.
   * @param {SVGSVGElement} svg
   * @param {Readings} readings
   * @param {KeyboardEvent} event
   */
  #step(svg, readings, event) {
    if (event.key === "Escape") return this.#show(null);
    const along = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key] ?? 0;
    const across = { ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0;
    if (!along && !across) return;
    event.preventDefault();
    const from = this.#spot?.svg === svg ? this.#spot : { trace: 0, point: 0 };
    const trace = (from.trace + across + readings.traces.length) % readings.traces.length;
    const last = (readings.traces[trace]?.points.length ?? 1) - 1;
    const point = Math.max(0, Math.min(last, from.point + along * (event.shiftKey ? 10 : 1)));
    this.#show({ svg, readings, trace, point });
  }

  /** @param {Spot | null} spot */
  #show(spot) {
    const old = this.#spot;
    if (spot && old?.svg === spot.svg && old.trace === spot.trace && old.point === spot.point) return;
    this.#spot = spot;
    const trace = spot?.readings.traces[spot.trace];
    const point = trace?.points[spot?.point ?? 0];
    this.#reading.hidden = !point;
    if (!trace?.curve) this.#section.hidden = true;
    if (!spot || !point) return this.#mark.remove();

    const [x, y, ...values] = point;
    this.#mark.setAttribute("cx", String(x));
    this.#mark.setAttribute("cy", String(y));
    spot.svg.append(this.#mark);
    const rows = [1, 0].map((axis) => make("div", {}, spot.readings.axes[axis], make("b", {}, String(values[axis]))));
    this.#reading.replaceChildren(make("h3", {}, trace.label), ...rows);
    const at = this.#mark.getBoundingClientRect();
    const left = Math.min(at.right + 8, window.innerWidth - this.#reading.offsetWidth - 8);
    this.#reading.style.translate = `${Math.round(left)}px ${Math.round(at.bottom + 8)}px`;
    this.#placeSection(spot.svg);
    this.#askForSection();
  }

  /**
   * The section lies over the inputs if they are wide enough, and else clear of the figure.
   * @param {SVGSVGElement} svg
   */
  #placeSection(svg) {
    const [figure, stage] = [svg.getBoundingClientRect(), find("#stage").getBoundingClientRect()];
    const isBeside = stage.left >= SECTION_WIDTH;
    const isAbove = figure.top - stage.top > stage.bottom - figure.bottom;
    this.#section.className = isBeside ? "beside" : isAbove ? "above" : "";
    this.#section.style.width = isBeside ? `${stage.left - 24}px` : "";
  }

  async #askForSection() {
    const spot = this.#spot;
    const trace = spot?.readings.traces[spot.trace];
    const point = trace?.points[spot?.point ?? 0]?.[4];
    if (this.#isAsking || !trace?.curve || point === undefined) return;
    this.#isAsking = true;
    const request = { client: CLIENT, serial: this.#serial, case: trace.curve.case, curve: trace.curve.name, point };
    const { svg } = await call("section", request).catch(() => ({ svg: null }));
    this.#isAsking = false;
    if (this.#spot?.svg === spot?.svg && this.#spot?.trace === spot?.trace) {
      // The server escapes every text in its drawings.
      this.#section.innerHTML = svg ?? "";
      this.#section.hidden = !svg;
    }
    if (this.#spot !== spot) this.#askForSection();
  }
}

/**
 * @param {SVGSVGElement} svg
 * @param {Readings} readings
 * @param {PointerEvent} event
 */
function nearest(svg, readings, event) {
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  /** @type {Spot | null} */
  let best = null;
  let least = REACH;
  for (const [trace, { points }] of readings.traces.entries()) {
    for (const [point, [x, y]] of points.entries()) {
      const distance = Math.hypot(x - at.x, y - at.y);
      if (distance < least) [least, best] = [distance, { svg, readings, trace, point }];
    }
  }
  return best;
}
