// Moving along a curve, by pointer or by arrow keys: its numbers, and the section's state there.

import { CLIENT, call } from "./api.js";
import { find, make, set } from "./dom.js";

/** @import { Readings, Screen } from "./api.js" */

/** @typedef {{svg: SVGSVGElement, readings: Readings, trace: number, point: number}} Spot */

/** How near the pointer must be to a point, in the figure's own pixels. */
const REACH = 36;
/** The drawing of the section is at most this many pixels wide and high, and keeps this gap round it. */
const [SECTION_WIDTH, SECTION_HEIGHT, GAP] = [780, 360, 12];

export class Probe {
  #reading = find("#reading");
  #section = find("#section-there");
  #mark = document.createElementNS("http://www.w3.org/2000/svg", "circle");
  /** @type {Spot | null} */
  #spot = null;
  #serial = 0;
  /** @type {Promise<Record<string, Readings> | null> | null} Asked for when a plot is first read. */
  #readings = null;
  /** Counts the times that the plots were left or redrawn, which an answer must not outlast. */
  #leavings = 0;
  #isAsking = false;

  constructor() {
    this.#mark.setAttribute("r", "5");
    this.#mark.classList.add("mark");
    const screen = find("#screen");
    screen.addEventListener("pointermove", (event) => {
      const svg = plotOf(event);
      if (svg) this.#read(svg, (readings) => nearest(svg, readings, event));
      else if (this.#spot?.svg !== document.activeElement) this.leave();
    });
    screen.addEventListener("keydown", (event) => this.#step(event));
    for (const name of ["pointerleave", "focusout"]) screen.addEventListener(name, () => this.leave());
    screen.addEventListener("scroll", () => {
      // A figure that takes the focus scrolls into view, and keeps its point.
      const spot = this.#spot?.svg === document.activeElement ? this.#spot : null;
      this.#show(null);
      this.#show(spot);
    });
  }

  /**
   * @param {HTMLElement} element
   * @param {Screen} screen
   */
  attach(element, screen) {
    [this.#serial, this.#readings] = [screen.serial, null];
    for (const svg of element.querySelectorAll("svg")) {
      const isChart = screen.charts.includes(svg.parentElement?.dataset.name ?? "");
      if (svg.classList.toggle("probed", isChart)) set(svg, { tabIndex: 0 });
    }
  }

  /** Takes the mark off its plot. */
  leave() {
    this.#leavings++;
    this.#show(null);
  }

  /**
   * @param {SVGSVGElement} svg
   * @param {(readings: Readings) => Spot | null} choose
   */
  async #read(svg, choose) {
    const leavings = this.#leavings;
    this.#readings ??= call("readings", { client: CLIENT, serial: this.#serial }).then(
      ({ readings }) => readings,
      () => null,
    );
    const readings = (await this.#readings)?.[svg.parentElement?.dataset.name ?? ""];
    if (readings && leavings === this.#leavings) this.#show(choose(readings));
  }

  /**
   * Left and right move along a curve, and up and down to another.
   * @param {KeyboardEvent} event
   */
  #step(event) {
    if (event.key === "Escape") return this.leave();
    const svg = plotOf(event);
    const along = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key] ?? 0;
    const across = { ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0;
    if (!svg || (!along && !across)) return;
    event.preventDefault();
    this.#read(svg, (readings) => {
      const from = this.#spot?.svg === svg ? this.#spot : { trace: 0, point: 0 };
      const trace = (from.trace + across + readings.traces.length) % readings.traces.length;
      const last = (readings.traces[trace]?.points.length ?? 1) - 1;
      const point = Math.max(0, Math.min(last, from.point + along * (event.shiftKey ? 10 : 1)));
      return { svg, readings, trace, point };
    });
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
   * The section must not cover the plot, so it goes on the side of it where it can be largest.
   * @param {SVGSVGElement} svg
   */
  #placeSection(svg) {
    const [plot, wide, high] = [svg.getBoundingClientRect(), window.innerWidth, window.innerHeight];
    const sides = [
      { width: plot.left, height: high, inset: `auto auto ${GAP}px ${GAP}px` },
      { width: wide - plot.right, height: high, inset: `auto ${GAP}px ${GAP}px auto` },
      { width: wide, height: plot.top, inset: `${GAP}px ${GAP}px auto auto` },
      { width: wide, height: high - plot.bottom, inset: `auto ${GAP}px ${GAP}px auto` },
    ].map(({ width, height, inset }) => ({
      inset,
      scale: Math.min(1, (width - 2 * GAP) / SECTION_WIDTH, (height - 2 * GAP) / SECTION_HEIGHT),
    }));
    const { inset, scale } = sides.reduce((best, side) => (side.scale > best.scale ? side : best));
    const [width, height] = [SECTION_WIDTH, SECTION_HEIGHT].map((size) => `${Math.floor(size * scale)}px`);
    Object.assign(this.#section.style, { inset, width, height });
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

/** @param {Event} event */
function plotOf({ target }) {
  return target instanceof Element ? /** @type {SVGSVGElement | null} */ (target.closest("svg.probed")) : null;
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
