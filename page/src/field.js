// One row of the form: a label, a box or a choice, and a unit.

import { make, set } from "./dom.js";
import { spanOf, tidy } from "./steps.js";

/** @import { Edit, Units } from "./api.js" */
/** @import { Slot } from "./slot.js" */

let count = 0;

export class Field {
  /** Whether the box holds what the user is typing, which a redrawing must leave alone. */
  #isTyping = false;
  #unit = make("span", { className: "unit" });

  /**
   * @param {Slot} slot
   * @param {Units} units
   * @param {(edits: Edit[]) => void} edit
   * @param {(field: Field) => void} onFocus Called again whenever its value is typed or stepped.
   */
  constructor(slot, units, edit, onFocus) {
    this.slot = slot;
    this.units = units;
    this.edit = edit;
    const { key } = slot;
    const id = `field-${++count}`;
    const words = key.words.map((word) => make("option", { value: word }, word));
    this.control =
      key.kind === "word"
        ? make("select", {}, make("option", { value: "" }), ...words)
        : make("input", { autocomplete: "off", spellcheck: false });
    Object.assign(this.control, { id, name: slot.id });
    this.control.setAttribute("aria-describedby", "dock-help");
    const suggestions = key.kind !== "word" && words.length > 0 && make("datalist", { id: `${id}-words` }, ...words);
    if (suggestions) this.control.setAttribute("list", suggestions.id);
    const label = make("label", { htmlFor: id }, key.label);
    this.element = make("div", { className: `field ${key.kind}` }, label, this.control, this.#unit, suggestions);

    /** @type {HTMLElement} */
    const control = this.control;
    control.onfocus = () => onFocus(this);
    control.oninput = () => {
      this.#isTyping = key.kind !== "word";
      if (this.control.value.trim()) this.#write();
      onFocus(this);
    };
    // A box is often empty on the way to another value, so its key goes only when it is left so.
    control.onchange = () => {
      if (!this.control.value.trim()) edit(this.slot.clear());
    };
    control.onblur = () => this.release();
    control.onkeydown = (event) => {
      const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      const span = direction && key.kind !== "word" && this.span();
      if (!span) return;
      event.preventDefault();
      const moved = tidy(span.value + direction * span.step * (event.shiftKey ? 10 : 1));
      this.slide(Math.min(Math.max(moved, span.min), span.max), span.unit);
      onFocus(this);
    };
  }

  #write() {
    this.edit(this.slot.set(this.control.value.trim()));
  }

  /** Lets the next redrawing replace what the box holds. */
  release() {
    this.#isTyping = false;
  }

  /** What a slider may cover, about its value or else its default. */
  span() {
    const { key } = this.slot;
    return spanOf(this.control.value || (key.scales?.[this.units].default ?? ""), key, this.units);
  }

  /**
   * @param {number} value
   * @param {string} unit
   */
  slide(value, unit) {
    this.control.value = `${value}${unit}`;
    this.#write();
  }

  /**
   * @param {Slot} slot
   * @param {Units} units
   * @param {string | number | boolean | null} varied What a table, a sweep or a sample gives it.
   */
  update(slot, units, varied) {
    this.slot = slot;
    this.units = units;
    const { key } = slot;
    const scale = key.scales?.[units];
    const text = typeof slot.value === "string" ? slot.value : "";
    const given = typeof varied === "number" ? Number(varied.toPrecision(6)) : varied;
    const hint = String(given ?? (key.required ? "needed" : (scale?.default ?? key.default ?? ""))).replaceAll("`", "");
    const { control } = this;
    if (control instanceof HTMLSelectElement) {
      const options = [...control.options];
      if (options[0]) set(options[0], { text: hint && `(${hint})` });
      if (!options.some((option) => option.value === text)) control.append(make("option", { value: text }, text));
    } else set(control, { placeholder: hint });
    if (!this.#isTyping && control.value !== text) control.value = text;
    // A value with a unit or a name of its own is not in the study's unit.
    const hasUnit = /[\p{L}%‰°#]/u.test(control.value.replace(/\de|from|to|count/gi, ""));
    set(this.#unit, { textContent: hasUnit ? "" : (scale?.unit ?? "") });
    this.element.classList.toggle("own", slot.own !== undefined);
    this.element.classList.toggle("varied", varied !== null);
    this.element.classList.toggle("default", !control.value);
  }
}
