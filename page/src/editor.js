// The study as YAML: a plain text box, over a coloured copy of its lines.

import { find, make } from "./dom.js";
import { patch } from "./patch.js";

/** @import { Draft } from "./draft.js" */

/** A longer text is shown without colours or line numbers, which would slow the typing. */
const MAX_COLOURED_LINES = 3000;
const TOKENS = /((?<=^|\s)#.*)|("[^"]*"|(?<=[\s[{,])'[^']*')|((?<![\w.-])[\w.-]+(?=:(?:\s|$)))/;

/** @param {string} text */
function colour(text) {
  // Splitting gives plain text, then each of the pattern's three groups, and so on.
  const classes = ["", "comment", "", "key"];
  const pieces = text.split(TOKENS).map((piece, index) => {
    const className = classes[index % 4];
    return piece && className ? make("span", { className }, piece) : piece;
  });
  return make("div", {}, ...pieces);
}

export class Editor {
  #box = /** @type {HTMLTextAreaElement} */ (find("#text"));
  #lines = find("#lines");
  /** @type {string[]} */
  #shown = [];

  /** @param {Draft} draft */
  constructor(draft) {
    this.#box.oninput = () => draft.type(this.#box.value);
    draft.addEventListener("text", () => this.#show(draft.text, true));
    this.#show(draft.text, false);
  }

  /**
   * @param {string} text
   * @param {boolean} isChange
   */
  #show(text, isChange) {
    const isTyped = this.#box.value === text;
    if (!isTyped) {
      const caret = this.#box.selectionStart;
      this.#box.value = text;
      this.#box.setSelectionRange(caret, caret);
    }
    const all = text.split("\n");
    const isPlain = all.length > MAX_COLOURED_LINES;
    find("#editor").classList.toggle("plain", isPlain);
    const [old, lines] = [this.#shown, isPlain ? [] : all];
    const most = Math.min(old.length, lines.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === lines[head]) head++;
    while (head + tail < most && old.at(-1 - tail) === lines.at(-1 - tail)) tail++;

    const elements = /** @type {HTMLElement[]} */ ([...this.#lines.children]);
    const stale = elements.slice(head, old.length - tail);
    const fresh = lines.slice(head, lines.length - tail).map((text, at) => {
      const [line, kept] = [colour(text), stale[at]];
      if (kept) patch(kept, line);
      return kept ?? line;
    });
    for (const element of stale.slice(fresh.length)) element.remove();
    const next = elements[old.length - tail];
    if (next) next.before(...fresh.slice(stale.length));
    else this.#lines.append(...fresh.slice(stale.length));
    this.#shown = lines;

    for (const element of this.#lines.querySelectorAll(".changed")) element.classList.remove("changed");
    if (isChange && !isTyped && fresh.length < 4) {
      for (const element of fresh) element.classList.add("changed");
      const column = [...(lines[head] ?? "")].findIndex((letter, at) => letter !== old[head]?.[at]);
      requestAnimationFrame(() => this.#scrollTo(fresh[0], fresh.length === 1 ? column : 0));
    }
  }

  /**
   * Brings a place into sight, as far to the left as will show what follows it.
   * @param {HTMLElement | undefined} line
   * @param {number} column
   */
  #scrollTo(line, column) {
    const pane = find("#editor");
    if (!line || pane.hidden) return;
    const text = document.createRange();
    text.selectNodeContents(line);
    const letter = text.getBoundingClientRect().width / (line.textContent?.length || 1);
    const isInSight = line.offsetTop > pane.scrollTop && line.offsetTop < pane.scrollTop + pane.clientHeight - 40;
    const top = isInSight ? pane.scrollTop : line.offsetTop - pane.clientHeight / 2;
    pane.scrollTo(Math.max(0, (column + 14) * letter - pane.clientWidth), top);
  }

  /** @param {number | null} line Counted from 1. */
  markFault(line) {
    this.#lines.querySelector(".faulty")?.classList.remove("faulty");
    if (line) this.#lines.children[line - 1]?.classList.add("faulty");
  }

  /** @param {number} line */
  reveal(line) {
    const end = this.#box.value.split("\n", line).join("\n").length;
    this.#box.setSelectionRange(end, end);
    this.#box.focus({ preventScroll: true });
    this.#lines.children[line - 1]?.scrollIntoView({ block: "center", inline: "start" });
  }
}
