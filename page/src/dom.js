// Builds elements. Text given here is always text, never markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...present(children));
  return element;
}

/**
 * As `Object.assign`, but leaves alone what is so already, which the browser would lay out again.
 * @template {object} T
 * @param {T} element
 * @param {Partial<T>} properties
 */
export function set(element, properties) {
  for (const [name, value] of Object.entries(properties)) {
    if (Reflect.get(element, name) !== value) Reflect.set(element, name, value);
  }
  return element;
}

/**
 * @template T
 * @param {(T | false | null | undefined)[]} items
 */
export function present(items) {
  return /** @type {T[]} */ (items.filter(Boolean));
}

/**
 * @param {Child} label
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} properties
 */
export function button(label, onclick, properties = {}) {
  return make("button", { type: "button", onclick, ...properties }, label);
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} within
 * @returns {T}
 */
export function find(selector, within = document) {
  const found = within.querySelector(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return /** @type {T} */ (found);
}

/**
 * What a message sets between backticks is code.
 * @param {string} message
 */
export function prose(message) {
  return message.split("`").map((piece, index) => (index % 2 ? make("code", {}, piece) : piece));
}

/**
 * As `replaceChildren`, but those that stay are not moved, and so keep the focus.
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {(Element | false | null | undefined)[]} children
 */
export function arrange(parent, children) {
  const wanted = new Set(present(children));
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of wanted) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
  return parent;
}

/** Keeps elements from one drawing to the next, so that typing in them is not disturbed. */
export class Kept {
  /** @type {Map<string, unknown>} */
  #last = new Map();
  /** @type {Map<string, unknown>} */
  #current = new Map();

  /** Starts a drawing. What the last one did not use is forgotten. */
  begin() {
    this.#last = this.#current;
    this.#current = new Map();
  }

  /**
   * @template T
   * @param {string} id
   * @param {() => T} create
   */
  get(id, create) {
    const kept = this.#last.get(id) ?? create();
    this.#current.set(id, kept);
    return /** @type {T} */ (kept);
  }

  /**
   * @param {string} id
   * @param {string} label
   * @param {() => unknown} onclick
   * @param {Partial<HTMLButtonElement>} properties
   */
  button(id, label, onclick, properties = {}) {
    const kept = this.get(id, () => make("button", { type: "button" }));
    return set(kept, { textContent: label, onclick, ...properties });
  }
}

/**
 * Hands a file to the browser to save.
 * @param {string} name
 * @param {Blob} content
 */
export function offer(name, content) {
  const href = URL.createObjectURL(content);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
