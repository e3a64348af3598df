// The right-hand side: which case and part is shown, the pins, and the report's own markup for it.

import { arrange, find, Kept, make, offer, present, set } from "./dom.js";
import { patch } from "./patch.js";
import { drawPlots, takePlots } from "./plots.js";
import { Probe } from "./probe.js";
import { Tables } from "./tables.js";

/** @import { Case, Pin, Screen, Units } from "./api.js" */
/** @import { Draft } from "./draft.js" */

const PIN_LABELS = ["A", "B", "C", "D"];
/** Up to this many cases each have a button, if their names are short. */
const MAX_BUTTONS = 4;
const MAX_BUTTON_LETTERS = 36;

export class Results {
  /** @type {number | null} The one case that is shown, if not all are. */
  opened = null;
  /** @type {Units | null} Null for the study's own. */
  units = null;
  tab = "";
  /** @type {Screen | null} */
  #screen = null;
  /** @type {Omit<Pin, "label"> | null} What is on the screen. */
  #pinnable = null;
  #element = find("#screen");
  #kept = new Kept();
  #probe = new Probe();
  #tables = new Tables(
    this.#element,
    (one) => this.open(one),
    () => this.#draw(),
  );
  #draft;
  #onView;

  /**
   * @param {Draft} draft
   * @param {(opened?: Case) => void} onView Called when another view is wanted.
   */
  constructor(draft, onView) {
    this.#draft = draft;
    this.#onView = onView;
    for (const choice of find("#units").querySelectorAll("button")) {
      choice.onclick = () => {
        this.units = /** @type {Units} */ (choice.value);
        onView();
      };
    }
    find("#pin").onclick = () => {
      const label = this.#freeLabel;
      if (label && this.#pinnable) draft.setPins([...draft.pins, { ...this.#pinnable, label }]);
    };
    this.#element.addEventListener("click", ({ target }) => {
      const figure = target instanceof Element && target.closest(".save-plot")?.parentElement;
      if (figure) savePlot(figure);
    });
    find("#tabs").onkeydown = (event) => {
      const from = /** @type {HTMLElement} */ (event.target);
      const to = { ArrowLeft: from.previousElementSibling, ArrowRight: from.nextElementSibling }[event.key];
      if (!(to instanceof HTMLElement)) return;
      to.focus();
      to.click();
    };
  }

  get #freeLabel() {
    return PIN_LABELS.find((label) => this.#draft.pins.every((pin) => pin.label !== label));
  }

  get isEmpty() {
    return !this.#screen;
  }

  /** @param {Case | null} one */
  open(one) {
    this.opened = one?.index ?? null;
    this.tab = "";
    this.#onView(one ?? undefined);
  }

  /**
   * @param {Screen} screen
   * @param {Pin["source"]} source What it was computed from.
   */
  show(screen, source) {
    const old = this.#screen;
    this.#screen = screen;
    this.#pinnable = { ...screen.subject, source };
    if (old?.tab !== screen.tab || old.opened !== screen.opened) {
      this.#element.dataset.tab = screen.tab;
      this.#element.replaceChildren();
      this.#element.scrollTop = 0;
    }
    this.#draw();
    this.drawBars();
  }

  #draw() {
    const [screen, element] = [this.#screen, this.#element];
    if (!screen) return;
    const { frame, plots } = takePlots(screen.html);
    // The server escapes every text in this markup, as it does in the report.
    const { content } = make("template", { innerHTML: frame });
    foldWarnings(content, Boolean(element.querySelector("details")?.open));
    this.#tables.enhance(content, screen.opened === null && screen.count > 1 ? screen.cases : []);
    for (const figure of content.querySelectorAll("figure")) {
      const ariaLabel = `Download ${figure.dataset.name}.svg`;
      figure.append(make("button", { type: "button", className: "save-plot", ariaLabel }, "Save SVG"));
    }
    patch(element, content);
    this.#probe.leave();
    drawPlots(element, plots);
    this.#probe.attach(element, screen);
  }

  drawBars() {
    const [screen, kept] = [this.#screen, this.#kept];
    kept.begin();
    arrange(find("#views"), screen ? this.#views(screen) : []);
    arrange(
      find("#pins"),
      this.#draft.pins.map((pin) => this.#pin(pin)),
    );
    const pin = /** @type {HTMLButtonElement} */ (find("#pin"));
    const textContent = screen && screen.count > 1 ? `Pin “${screen.subject.name}”` : "Pin";
    set(pin, { textContent, disabled: !screen || !this.#freeLabel });
    for (const choice of find("#units").querySelectorAll("button"))
      set(choice, { ariaPressed: String(choice.value === screen?.units) });
    const tabs = screen?.tabs.map(({ id, title }) => {
      const choose = () => {
        this.tab = id;
        this.#onView();
      };
      const isChosen = id === screen.tab;
      return kept.button(`tab ${id}`, title, choose, {
        role: "tab",
        ariaSelected: String(isChosen),
        tabIndex: isChosen ? 0 : -1,
      });
    });
    arrange(find("#tabs"), tabs ?? []);
  }

  /** @param {Screen} screen */
  #views({ count, cases, opened, subject }) {
    const view = (/** @type {Case | null} */ one, /** @type {string} */ label) =>
      this.#kept.button(`view ${one?.index}`, label, () => this.open(one), {
        ariaPressed: String((one?.index ?? null) === opened),
        title: label,
      });
    if (count === 1) return [];
    const fits = count <= MAX_BUTTONS && cases.map(({ name }) => name).join("").length <= MAX_BUTTON_LETTERS;
    const listed = fits ? cases : present([opened !== null && subject]);
    return [view(null, `All ${count} cases`), ...listed.map((one) => view(one, one.name))];
  }

  /** @param {Pin} pin */
  #pin(pin) {
    const [draft, { label }] = [this.#draft, pin];
    const restore = () => draft.replace(pin.source.text);
    const remove = () => draft.setPins(draft.pins.filter((other) => other.label !== label));
    return arrange(
      this.#kept.get(`pin ${label}`, () => make("span", { className: "pin" })),
      [
        this.#kept.button(`restore ${label}`, `Pin ${label}`, restore, {
          title: `${pin.name}. A click brings its inputs back.`,
        }),
        this.#kept.button(`unpin ${label}`, "×", remove, { ariaLabel: `Remove pin ${label}` }),
      ],
    );
  }
}

/**
 * Warnings come and go while a slider moves, so they take one line until they are opened.
 * @param {DocumentFragment} content
 * @param {boolean} open
 */
function foldWarnings(content, open) {
  const aside = content.querySelector("aside.warning");
  const list = aside?.querySelector("ul");
  if (!aside || !list) return;
  const count = list.children.length;
  const title = make("b", {}, `${count} warning${count === 1 ? "" : "s"}`);
  const first = [...list.querySelectorAll("li:first-child > :not(code)")].map((piece) => piece.textContent);
  const summary = make("summary", {}, title, make("span", {}, first.join(" ")));
  aside.replaceChildren(make("details", { open }, summary, list));
}

/** @param {HTMLElement} figure */
function savePlot(figure) {
  const copy = /** @type {SVGSVGElement} */ (find("svg", figure).cloneNode(true));
  copy.querySelector(".mark")?.remove();
  offer(
    `${figure.dataset.name}.svg`,
    new Blob([new XMLSerializer().serializeToString(copy)], { type: "image/svg+xml" }),
  );
}
