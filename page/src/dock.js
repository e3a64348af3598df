// Under the form: the help, the range and a slider for the field that was last used.

import { arrange, button, find, Kept, make, present, prose, set } from "./dom.js";

/** @import { Field } from "./field.js" */

export class Dock {
  /** @type {Field | null} */
  field = null;
  #element = find("#dock");
  #kept = new Kept();

  /**
   * @param {Field | null} field
   * @param {string | null} caseName Of the case being edited.
   * @param {HTMLElement | false} action A link to end the help with.
   */
  show(field, caseName, action = false) {
    if (field !== this.field) {
      this.field?.element.classList.remove("current");
      field?.element.classList.add("current");
      this.#kept = new Kept();
    }
    this.field = field;
    if (!field) {
      const hint =
        "Choose any number to see its help and a slider. The arrow keys step it, and it may carry its own unit, as in ";
      this.#element.replaceChildren(make("p", { className: "hint" }, hint, make("code", {}, "230 GPa"), "."));
      return;
    }
    const { key, id } = field.slot;
    const scale = key.scales?.[field.units];
    const fallback = scale?.default ? `${scale.default} ${scale.unit}`.trim() : key.default;
    const facts = present([
      key.help,
      fallback && `Default: ${fallback}.`,
      scale?.range && `Range: ${scale.range}.`,
      field.element.classList.contains("varied") &&
        "A table, a sweep or a sample gives this key its values, in place of one typed here.",
    ]);
    const [kept, help] = [this.#kept, facts.join(" ")];
    kept.begin();
    arrange(this.#element, [
      kept.get("title", () => make("h2", {}, key.label, make("code", {}, id))),
      this.#slider(field),
      kept.get(`${help} ${Boolean(action)}`, () => make("p", { id: "dock-help" }, ...prose(help), " ", action)),
      caseName !== null && field.slot.casePath && this.#scope(field, caseName),
    ]);
  }

  /**
   * @param {Field} field
   * @param {string} caseName
   */
  #scope(field, caseName) {
    const [{ isOwn, canBeOwn }, own] = [field.slot, `Only in “${caseName}”.`];
    const canSeparate = canBeOwn && Boolean(field.control.value);
    return this.#kept.get(`${own} ${isOwn} ${canSeparate}`, () => {
      const line = make("p", { className: "scope" }, isOwn ? own : "Shared by the cases. ");
      const separate = () => {
        field.edit(field.slot.set(field.control.value, true));
        line.replaceChildren(own);
      };
      if (canSeparate) line.append(button("Give this case its own", separate, { className: "link" }));
      return line;
    });
  }

  /** @param {Field} field */
  #slider(field) {
    const span = field.span();
    if (!span) return null;
    const [min, max, step, value] = [span.min, span.max, span.step, span.value].map(String);
    const kept = this.#kept;
    const input = kept.get("input", () => make("input", { type: "range", ariaLabel: `Slide ${field.slot.key.label}` }));
    set(input, { min, max, step, value, oninput: () => field.slide(input.valueAsNumber, span.unit) });
    const end = (/** @type {string} */ name) => kept.get(name, () => make("span"));
    return arrange(
      kept.get("slider", () => make("div", { className: "slider" })),
      [set(end("min"), { textContent: min }), input, set(end("max"), { textContent: max })],
    );
  }
}
