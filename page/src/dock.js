// Under the form: the help, the range and a slider for the field that was last used.

import { button, find, make, present, prose } from "./dom.js";

/** @import { Field } from "./field.js" */

export class Dock {
  /** @type {Field | null} */
  field = null;
  #element = find("#dock");

  /**
   * @param {Field | null} field
   * @param {string | null} caseName Of the case being edited.
   * @param {HTMLElement | false} action A link to end the help with.
   */
  show(field, caseName, action = false) {
    this.field?.element.classList.remove("current");
    this.field = field;
    if (!field) {
      const hint =
        "Choose any number to see its help and a slider. The arrow keys step it, and it may carry its own unit, as in ";
      this.#element.replaceChildren(make("p", { className: "hint" }, hint, make("code", {}, "230 GPa"), "."));
      return;
    }
    field.element.classList.add("current");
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
    this.#element.replaceChildren(
      make("h2", {}, key.label, make("code", {}, id)),
      ...present([
        slider(field),
        make("p", { id: "dock-help" }, ...prose(facts.join(" ")), " ", action),
        caseName !== null && field.slot.casePath && this.#scope(field, caseName),
      ]),
    );
  }

  /**
   * @param {Field} field
   * @param {string} caseName
   */
  #scope(field, caseName) {
    const own = `Only in “${caseName}”.`;
    const line = make("p", { className: "scope" }, field.slot.isOwn ? own : "Shared by the cases. ");
    const separate = () => {
      field.edit(field.slot.set(field.control.value, true));
      line.replaceChildren(own);
    };
    if (field.slot.canBeOwn && field.control.value) {
      line.append(button("Give this case its own", separate, { className: "link" }));
    }
    return line;
  }
}

/** @param {Field} field */
function slider(field) {
  const span = field.span();
  if (!span) return null;
  const [min, max, step] = [span.min, span.max, span.step].map(String);
  const input = make("input", { type: "range", min, max, step, ariaLabel: `Slide ${field.slot.key.label}` });
  input.valueAsNumber = span.value;
  input.oninput = () => field.slide(input.valueAsNumber, span.unit);
  return make("div", { className: "slider" }, make("span", {}, min), input, make("span", {}, max));
}
