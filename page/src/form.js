// The form, made from the declarations of the study's keys. It names no key of a column or an analysis.

import { CaseBar } from "./cases.js";
import { Dock } from "./dock.js";
import { arrange, button, find, Kept, make, prose, set } from "./dom.js";
import { Field } from "./field.js";
import { askText } from "./notices.js";
import { asMap, Slot } from "./slot.js";
import { needsSubject } from "./status.js";

/** @import { Edit, Fault, Key, Start, Units, Varied } from "./api.js" */
/** @import { Draft } from "./draft.js" */

/** The case bar edits `cases`, and the other two hold nothing to try out. */
const LEFT_TO_THE_TEXT = ["cases", "format", "definitions"];
/** A longer list of loads is quicker to read as text. */
const MAX_ITEMS = 30;

/** @param {Slot} slot */
const isGroup = (slot) => ["group", "records", "entries"].includes(slot.key.kind);

/**
 * Shows a field or a group, and puts the focus where it is filled in.
 * @param {HTMLElement | null | undefined} place
 * @param {ScrollLogicalPosition} block
 */
function enter(place, block) {
  place?.scrollIntoView({ block });
  const control = place?.querySelector("input, select") ?? place?.querySelector(".add");
  if (control instanceof HTMLElement) control.focus();
}

export class Form {
  #element = find("#form");
  #kept = new Kept();
  #dock = new Dock();
  /** @type {Set<string>} Groups that show all their keys. */
  #expanded = new Set();
  /** @type {Map<string, HTMLElement>} */
  #places = new Map();
  /** @type {Fault | null} */
  #fault = null;
  #isNewFault = false;
  /** @type {Varied} */
  #varied = {};
  #start;
  #draft;

  /**
   * @param {Start} start
   * @param {Draft} draft
   * @param {(name: string | null) => void} onCase Called when another case is chosen.
   */
  constructor(start, draft, onCase) {
    this.#start = start;
    this.#draft = draft;
    this.cases = new CaseBar(draft, () => {
      this.draw();
      onCase(this.cases.name);
    });
    this.#dock.show(null, null);
    // What could not be written gives way, on leaving its field, to what the text holds.
    this.#element.addEventListener("focusout", () => draft.refusal && draft.sync());
    draft.addEventListener("outline", () => this.draw());
  }

  /** @returns {Units} */
  get #units() {
    return this.#draft.outline?.units === "US" ? "US" : "SI";
  }

  /** @param {Fault | null} fault */
  showFault(fault) {
    if (!fault && !this.#fault) return;
    this.#fault = fault;
    this.#isNewFault = true;
    this.draw();
    this.#isNewFault = false;
  }

  /** @param {Varied} varied */
  showVaried(varied) {
    if (JSON.stringify(varied) === JSON.stringify(this.#varied)) return;
    this.#varied = varied;
    this.draw();
  }

  /** Moves to the field at fault. */
  revealFault() {
    const { case: name, field = "" } = this.#fault ?? {};
    // A shared value is at fault first in the first case, which is no reason to leave this one.
    if (name && [name, this.cases.name ?? ""].some((one) => this.cases.gives(one, field))) this.cases.choose(name);
    enter(this.#element.querySelector(".fault")?.parentElement, "center");
  }

  /** Lets the text, after an undo, replace what is being typed. */
  release() {
    this.#dock.field?.release();
  }

  draw() {
    const { outline } = this.#draft;
    set(this.#element, { inert: !outline });
    if (!outline || !this.#draft.isSettled) return;
    this.cases.draw();
    this.#kept.begin();
    this.#places.clear();
    const root = new Slot(this.#start.keys, null, [], outline, this.cases.values, this.cases.path);
    const slots = root.key.keys.filter((key) => !LEFT_TO_THE_TEXT.includes(key.name)).map((key) => root.child(key));
    for (const slot of slots) if (!this.#start.case_keys.includes(slot.key.name)) slot.casePath = null;
    arrange(this.#element, this.#contents(root, slots, 0));
    this.#markFault();
    if (this.#dock.field && !this.#dock.field.element.isConnected) this.#dock.show(null, null);
  }

  /** @param {Edit[]} edits */
  #edit = (edits) => this.#draft.edit(...edits);

  /**
   * @template {keyof HTMLElementTagNameMap} Tag
   * @param {Slot} slot
   * @param {Tag} tag
   * @param {string} className
   */
  #part(slot, tag, className) {
    return this.#kept.get(`${slot.id} ${className}`, () => Object.assign(make(tag), { className }));
  }

  /**
   * A group's fields, then its groups, then buttons for those that it lacks.
   * @param {Slot} group
   * @param {Slot[]} slots
   * @param {number} depth
   * @returns {(HTMLElement | false)[]}
   */
  #contents(group, slots, depth) {
    const isExpanded = depth < 2 || this.#expanded.has(group.id);
    slots = slots.map((slot) => this.#asField(slot) ?? slot);
    const fields = slots.filter((slot) => !isGroup(slot));
    const shown = fields.filter((slot) => isExpanded || this.#isPlain(slot));
    const groups = slots.filter((slot) => isGroup(slot) && (slot.isGiven || this.#isVaried(slot)));
    const absent = slots.filter((slot) => isGroup(slot) && !groups.includes(slot));
    const adders = absent.filter((slot) => isExpanded || this.#isPlain(slot) || slot.key.kind === "records");
    return [
      ...shown.map((slot) => this.#field(slot)),
      ...groups.map((slot) => this.#group(slot, depth + 1)),
      adders.length > 0 &&
        arrange(
          this.#part(group, "div", "adders"),
          adders.map((slot) => this.#adder(slot, slot.key.label)),
        ),
    ];
  }

  /**
   * A group that a lone number stands for is one field, until its other keys are wanted.
   * @param {Slot} slot
   */
  #asField(slot) {
    const { label, help, keys, shorthand, kind } = slot.key;
    const main = keys.find((key) => key.name === shorthand && key.kind === "number");
    if (!main || kind !== "group" || this.#expanded.has(slot.id)) return null;
    if (keys.some((key) => key !== main && slot.child(key).isGiven)) return null;
    return slot.child({ ...main, label, help, default: slot.key.default ?? main.default, required: slot.key.required });
  }

  /** @param {Field} field */
  #showHelp(field) {
    const group = field.slot.parent;
    const others =
      group && this.#asField(group) ? group.key.keys.filter(({ name }) => name !== group.key.shorthand) : [];
    const expand = () => {
      if (group) this.#expanded.add(group.id);
      this.draw();
    };
    const label = `Give ${others.map(({ name }) => name).join(" and ")} apart`;
    this.#dock.show(field, this.cases.name, others.length > 0 && button(label, expand, { className: "link" }));
  }

  /**
   * Whether a field shows while its group is not expanded.
   * @param {Slot} slot
   */
  #isPlain(slot) {
    const isInUse = this.#dock.field?.slot.id === slot.id || this.#fault?.field === slot.id;
    const isMain = slot.key.required || (slot.parent?.key.shorthand === slot.key.name && slot.parent.isGiven);
    // An item of a list, such as a load, starts with its first few keys.
    const isLeading = typeof slot.parent?.path.at(-1) === "number" && slot.parent.key.keys.indexOf(slot.key) < 4;
    return slot.isGiven || isMain || isLeading || isInUse || this.#isVaried(slot);
  }

  /** @param {Slot} slot */
  #isVaried(slot) {
    const isWithin = (/** @type {string} */ key) => key === slot.id || key.startsWith(`${slot.id}.`);
    return slot.own !== null && Object.entries(this.#varied).some(([key, value]) => value !== null && isWithin(key));
  }

  /** @param {Slot} slot */
  #field(slot) {
    const onFocus = (/** @type {Field} */ field) => this.#showHelp(field);
    const id = `${this.cases.path} ${slot.id}`;
    const field = this.#kept.get(id, () => new Field(slot, this.#units, this.#edit, onFocus));
    field.update(slot, this.#units, this.#isVaried(slot) ? (this.#varied[slot.id] ?? "varies") : null);
    this.#places.set(slot.id, field.element);
    if (slot.parent && this.#asField(slot.parent)) this.#places.set(slot.parent.id, field.element);
    return field.element;
  }

  /**
   * @param {Slot} slot
   * @param {string} label
   */
  #adder(slot, label) {
    const add = async () => {
      if (slot.key.kind === "entries") return this.#addEntry(slot);
      const id = slot.key.kind === "records" ? `${slot.id}.${slot.items().length}` : slot.id;
      const asks = slot.key.keys.some((key) => key.required && key.kind !== "group");
      if (slot.key.kind === "group" && !asks) this.#expanded.add(id);
      await this.#edit(slot.add());
      enter(this.#places.get(id), "nearest");
    };
    const properties = { className: "add", title: slot.key.help, ariaLabel: `Add ${slot.key.label.toLowerCase()}` };
    return this.#kept.button(`${slot.id} add`, label, add, properties);
  }

  /** @param {Slot} slot */
  async #addEntry(slot) {
    const last = this.#dock.field?.slot;
    const suggested = last?.key.scales ? last.id : "";
    const name = await askText(
      `Add to the ${slot.key.label.toLowerCase()}`,
      "A key, such as fc or wrap.layers",
      suggested,
      "Add",
    );
    if (!name) return;
    const text = name === suggested && typeof last?.value === "string" ? last.value : "[]";
    await this.#edit([...this.cases.keepingOut(name), { path: [...slot.path, name], text }]);
    enter(this.#places.get(`${slot.id}.${name}`), "nearest");
  }

  /**
   * @param {Slot} slot
   * @param {number} depth
   * @param {string} title
   * @returns {HTMLElement}
   */
  #group(slot, depth, title = slot.key.label) {
    const { key, id } = slot;
    // A fault of a whole group, or of a key that does not show, is mended among its other keys.
    if (this.#isNewFault && this.#fault && `${this.#fault.field}.`.startsWith(`${id}.`) && depth > 1) {
      const inner = key.keys.find(({ name }) => `${id}.${name}` === this.#fault?.field);
      if (this.#fault.field === id || inner?.kind === "group") this.#expanded.add(id);
    }
    const isExpanded = this.#expanded.has(id);
    const toggle = () => {
      if (!this.#expanded.delete(id)) this.#expanded.add(id);
      this.draw();
    };
    const slots = key.kind === "group" ? key.keys.map((inner) => slot.child(inner)) : [];
    const hasMore = depth > 1 && slots.some((inner) => !this.#isPlain(inner) && inner.key.kind !== "records");
    const canGo = slot.isGiven && !key.required && !["column", "analyses"].includes(id);
    const heading = set(this.#part(slot, depth > 1 ? "h3" : "h2", "title"), {
      textContent: title,
      title: key.help,
    });
    const head = arrange(this.#part(slot, "div", "head"), [
      heading,
      hasMore &&
        this.#kept.button(`${id} more`, isExpanded ? "Less" : "More", toggle, {
          className: "link",
          ariaExpanded: String(isExpanded),
          ariaLabel: `${isExpanded ? "Fewer" : "More"} keys of ${title.toLowerCase()}`,
        }),
      canGo &&
        this.#kept.button(`${id} remove`, "×", () => this.#edit(slot.remove()), {
          className: "remove",
          title: `Remove ${title.toLowerCase()}`,
          ariaLabel: `Remove ${title.toLowerCase()}`,
        }),
    ]);
    const contents = key.kind === "group" ? this.#contents(slot, slots, depth) : this.#list(slot, depth);
    const element = arrange(this.#part(slot, "div", `group depth-${Math.min(depth, 3)}`), [head, ...contents]);
    this.#places.set(id, element);
    return element;
  }

  /**
   * The items of a list of groups, or the keys of a sweep or a sample.
   * @param {Slot} slot
   * @param {number} depth
   */
  #list(slot, depth) {
    const items = slot.items();
    const noun = slot.key.label.replace(/s$/, "");
    const entry = (/** @type {string} */ name) => {
      const key = /** @type {Key} */ ({
        ...slot.key,
        kind: "list",
        name,
        label: name.replace(/^(column|analyses)\./, ""),
      });
      return this.#field(slot.child(key));
    };
    const rest = `${items.length - MAX_ITEMS} more are in the YAML.`;
    return [
      ...items.slice(0, MAX_ITEMS).map((item, index) => this.#group(item, depth + 1, `${noun} ${index + 1}`)),
      ...Object.keys(asMap(slot.value) ?? {}).map(entry),
      items.length > MAX_ITEMS && set(this.#part(slot, "p", "hint"), { textContent: rest }),
      arrange(this.#part(slot, "div", "adders"), [this.#adder(slot, slot.key.kind === "entries" ? "Key" : noun)]),
    ];
  }

  /** A fault names its key without the places in lists, so of a list's items the one in use is meant. */
  #markFault() {
    for (const old of this.#element.querySelectorAll(".fault")) old.remove();
    for (const old of this.#element.querySelectorAll("[aria-invalid]")) old.ariaInvalid = null;
    const [{ refusal }, fault, current] = [this.#draft, this.#fault, this.#dock.field];
    const message = refusal?.message ?? fault?.message;
    const isCurrent =
      refusal || current?.slot.path.filter((step) => typeof step === "string").join(".") === fault?.field;
    /** @type {HTMLElement | undefined} */
    let place = isCurrent && current?.element.isConnected ? current.element : undefined;
    const steps = fault?.field.split(".") ?? [];
    let depth = steps.length + 1;
    while (!place && --depth) place = this.#places.get(steps.slice(0, depth).join("."));
    if (!message || !place) return;
    const other =
      !refusal && fault?.case && this.cases.isOther(fault.case) && this.cases.gives(fault.case, fault.field)
        ? fault.case
        : null;
    const where = other && button(`In “${other}”: `, () => this.revealFault(), { className: "link" });
    // A key that the form does not show is marked at its group, whose title must not take the blame.
    const inner = steps.slice(depth).join(".");
    const subject =
      needsSubject(message) && (inner ? `\`${inner}\`` : place.querySelector("label, .title")?.textContent);
    const sentence = subject ? `${subject} ${message}` : message;
    const note = make("p", { className: "fault" }, where, ...prose(sentence));
    const control = place.querySelector(":scope > input, :scope > select");
    if (!control) return place.firstElementChild?.after(note);
    if (!other) control.ariaInvalid = "true";
    place.append(note);
  }
}
