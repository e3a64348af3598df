// Above the form: which of the cases written in the study is being edited.

import { arrange, find, Kept, make, set } from "./dom.js";
import { askText } from "./notices.js";
import { asMap } from "./slot.js";

/** @import { Edit, Outline } from "./api.js" */
/** @import { Draft } from "./draft.js" */

export class CaseBar {
  /** At first the last case, which is usually the repaired one. */
  #chosen = Number.POSITIVE_INFINITY;
  #kept = new Kept();
  #select = make("select", { id: "edited-case" });
  #draft;
  #onChoice;

  /**
   * @param {Draft} draft
   * @param {() => void} onChoice
   */
  constructor(draft, onChoice) {
    this.#draft = draft;
    this.#onChoice = onChoice;
    this.#select.onchange = () => this.#go(this.#select.selectedIndex - 1);
  }

  get #cases() {
    const cases = this.#draft.outline?.cases;
    return Array.isArray(cases) ? cases.map((values) => asMap(values) ?? {}) : [];
  }

  get #names() {
    return this.#cases.map(({ name }, index) => (typeof name === "string" && name ? name : `case ${index + 1}`));
  }

  /** -1 for what the cases share. */
  get #index() {
    return Math.min(this.#chosen, this.#cases.length - 1);
  }

  get name() {
    return this.#names[this.#index] ?? null;
  }

  get values() {
    return this.#cases[this.#index];
  }

  get path() {
    return this.values ? ["cases", this.#index] : null;
  }

  /**
   * The written case that a case of the results comes from. A sweep adds to its name.
   * @param {string} name
   */
  #indexOf(name) {
    const names = this.#names;
    return names.includes(name) ? names.indexOf(name) : names.findIndex((own) => name.startsWith(`${own}, `));
  }

  /** @param {string} name */
  isOther(name) {
    return ![-1, this.#index].includes(this.#indexOf(name));
  }

  /**
   * Whether a case has values of its own in the part that a key lies in.
   * @param {string} name
   * @param {string} key
   */
  gives(name, key) {
    const [section = "", part = ""] = key.split(".");
    return asMap(this.#cases[this.#indexOf(name)]?.[section])?.[part] !== undefined;
  }

  /**
   * A sweep inside a part, such as the wrap, would bring the part into every case. These edits say
   * that the cases which lack it stay without it.
   * @param {string} key
   * @returns {Edit[]}
   */
  keepingOut(key) {
    const [part = "", inner] = key.replace(/^column\./, "").split(".");
    const has = (/** @type {Outline | null} */ values) => asMap(values?.column)?.[part] !== undefined;
    if (!inner || has(this.#draft.outline) || !this.#cases.some(has)) return [];
    return this.#cases.flatMap((values, at) =>
      has(values) ? [] : [{ path: ["cases", at, "column", part], text: "null" }],
    );
  }

  /** @param {string} name */
  choose(name) {
    if (this.isOther(name)) this.#go(this.#indexOf(name));
  }

  /** @param {number} index */
  #go(index) {
    this.#chosen = index;
    this.#onChoice();
  }

  async #add() {
    const count = this.#cases.length;
    const name = await askText(
      "Add a case",
      "Its name. It starts from the values that the cases share.",
      "repaired",
      "Add",
    );
    if (!name) return;
    // The shared values are no case themselves, so the column so far becomes one.
    const names = count || this.#draft.outline?.cases_from ? [name] : ["as given", name];
    await this.#draft.edit(...names.map((text, at) => ({ path: ["cases", count + at, "name"], text })));
    this.#go(count + names.length - 1);
  }

  async #rename() {
    const text = await askText("Rename the case", "Its name", this.name ?? "", "Rename");
    if (text) await this.#draft.edit({ path: ["cases", this.#index, "name"], text });
    this.#onChoice();
  }

  async #remove() {
    await this.#draft.edit({ path: this.#cases.length > 1 ? ["cases", this.#index] : ["cases"], text: null });
    this.#onChoice();
  }

  draw() {
    const names = this.#names;
    const labels = ["What the cases share", ...names];
    if (String(labels) !== String([...this.#select.options].map((option) => option.label))) {
      this.#select.replaceChildren(...labels.map((label) => make("option", {}, label)));
    }
    set(this.#select, { selectedIndex: this.#index + 1 });
    const kept = this.#kept;
    kept.begin();
    const label = kept.get("label", () => make("label", { htmlFor: this.#select.id }));
    set(label, { textContent: names.length ? "Case" : "Inputs" });
    const link = { className: "link" };
    arrange(find("#case-bar"), [
      label,
      names.length > 0 && this.#select,
      this.values && kept.button("rename", "Rename", () => this.#rename(), link),
      this.values && kept.button("remove", "Delete", () => this.#remove(), link),
      kept.button("add", names.length ? "Add" : "Add a case", () => this.#add(), link),
    ]);
  }
}
