// One key of the form: the value that it shows, and where in the study a change to it is written.
// A case's own values lie over those that all cases share.

/** @import { Edit, Key, Outline, Path, Value } from "./api.js" */

/**
 * @param {Value | undefined} value
 * @returns {Outline | undefined}
 */
export function asMap(value) {
  return value && typeof value === "object" && !Array.isArray(value) ? value : undefined;
}

/**
 * @param {Value | undefined} value
 * @param {Path} path
 */
export function valueAt(value, path) {
  return path.reduce((inner, step) => (Array.isArray(inner) ? inner[Number(step)] : asMap(inner)?.[step]), value);
}

export class Slot {
  /**
   * @param {Key} key
   * @param {Slot | null} parent
   * @param {Path} path
   * @param {Value | undefined} shared
   * @param {Value | undefined} own
   * @param {Path | null} casePath Of the case being edited, if it may hold this key.
   */
  constructor(key, parent, path, shared, own, casePath) {
    this.key = key;
    this.parent = parent;
    this.path = path;
    this.id = path.join(".");
    this.shared = shared;
    this.own = own;
    this.casePath = casePath;
  }

  get value() {
    return this.own === undefined ? this.shared : this.own;
  }

  get isGiven() {
    return this.value !== undefined && this.value !== null;
  }

  /** Whether the case gives another kind of group than the shared one, which it then replaces. */
  get #isReplaced() {
    const [shared, own] = [asMap(this.shared), asMap(this.own)];
    if (!shared || !own) return this.own !== undefined;
    const { kinds, shorthand } = this.key;
    if (shorthand && own[shorthand] && shared[shorthand]) return own[shorthand] !== shared[shorthand];
    const [ours, theirs] = [own, shared].map((map) => kinds.find((names) => names.some((name) => map[name])));
    return Boolean(ours && theirs && ours !== theirs);
  }

  /**
   * A value stays where it is written. A new one joins its group, and a new part of the column
   * belongs to the case being edited.
   * @returns {boolean}
   */
  get isOwn() {
    if (!this.casePath || !this.parent) return false;
    if (this.own !== undefined) return true;
    if (this.shared !== undefined) return false;
    if (this.parent.id === "column") return this.key.kind === "group" && !this.key.shorthand;
    return this.parent.shared === undefined ? this.parent.isOwn : this.parent.#isReplaced;
  }

  /** Whether a case could take a value of its own in place of this shared one. */
  get canBeOwn() {
    return Boolean(this.casePath) && !this.isOwn && this.path.every((step) => typeof step === "string");
  }

  /** @param {Key} key */
  child(key) {
    const own = asMap(this.own);
    const isDisplaced = this.key.displaces.some(([by, names]) => own?.[by] && names.includes(key.name));
    const shared = this.#isReplaced || isDisplaced ? undefined : asMap(this.shared)?.[key.name];
    return new Slot(key, this, [...this.path, key.name], shared, own?.[key.name], this.casePath);
  }

  /** The items of a list, which a case replaces whole. */
  items() {
    const items = Array.isArray(this.value) ? this.value : [];
    const key = /** @type {Key} */ ({ ...this.key, kind: "group" });
    return items.map((item, index) => {
      const [shared, own] = this.isOwn ? [undefined, item] : [item, undefined];
      return new Slot(key, this, [...this.path, index], shared, own, this.casePath);
    });
  }

  /** @param {boolean} isOwn */
  target(isOwn = this.isOwn) {
    return isOwn ? [...(this.casePath ?? []), ...this.path] : this.path;
  }

  /**
   * The edits that give it a value, and drop the keys beside it that say the same in another way.
   * @param {string} text
   * @returns {Edit[]}
   */
  set(text, isOwn = this.isOwn) {
    const { kinds = [], displaces = [] } = this.parent?.key ?? {};
    const { name } = this.key;
    const isKind = kinds.some((names) => names.includes(name));
    const rivals = [
      ...(isKind ? kinds.filter((names) => !names.includes(name)).flat() : []),
      ...(displaces.find(([by]) => by === name)?.[1] ?? []),
    ];
    const beside = asMap(isOwn ? this.parent?.own : this.parent?.shared);
    const path = this.target(isOwn);
    const dropped = rivals.filter((rival) => beside?.[rival] !== undefined);
    return [...dropped.map((rival) => ({ path: [...path.slice(0, -1), rival], text: null })), { path, text }];
  }

  /**
   * The edits that empty a field, which may uncover a shared value.
   * @returns {Edit[]}
   */
  clear() {
    return [{ path: this.target(), text: null }];
  }

  /**
   * The edits that take a group away. A shared part of the column goes from this case alone.
   * @returns {Edit[]}
   */
  remove() {
    if (this.casePath && this.shared && this.parent?.id === "column")
      return [{ path: this.target(true), text: "null" }];
    const layers = [this.own !== undefined && this.target(true), this.shared !== undefined && this.path];
    return layers.flatMap((path) => (path ? [{ path, text: null }] : []));
  }

  /**
   * The edits that bring a group in, or back.
   * @returns {Edit[]}
   */
  add() {
    if (this.own === null && this.shared) return this.clear();
    if (this.key.kind !== "records") return this.set("{}");
    return [{ path: [...this.target(), this.items().length], text: "{}" }];
  }
}
