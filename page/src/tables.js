// Makes the report's tables of cases sort, filter, and open a case on a click.

import { button, make } from "./dom.js";

/** @import { Case } from "./api.js" */

/** A shorter table needs no filter. */
const FILTERED_ROWS = 8;

const collator = new Intl.Collator("en", { numeric: true });

/**
 * Numbers by size, and after them words. An empty cell comes last in either direction.
 * @param {string} a
 * @param {string} b
 * @param {number} direction
 */
function compare(a, b, direction) {
  const isEmpty = (/** @type {string} */ text) => Number(text === "" || text === "–");
  const isWord = (/** @type {string} */ text) => Number(Number.isNaN(Number(text)));
  const order = isWord(a) - isWord(b) || (isWord(a) ? collator.compare(a, b) : Number(a) - Number(b));
  return isEmpty(a) - isEmpty(b) || direction * order;
}

export class Tables {
  /** @type {{heading: string, direction: number} | null} */
  #order = null;
  #filter = make("input", {
    type: "search",
    className: "filter",
    placeholder: "Filter",
    ariaLabel: "Filter the cases",
  });
  #open;

  /** @param {(one: Case) => void} open */
  constructor(open) {
    this.#open = open;
  }

  /**
   * @param {HTMLElement} screen
   * @param {Case[]} cases
   */
  enhance(screen, cases) {
    const named = new Map(cases.map((one) => [one.name, one]));
    let isFirst = true;
    for (const table of screen.querySelectorAll("table")) {
      const rows = [...(table.tBodies[0]?.rows ?? [])];
      for (const cell of table.querySelectorAll("td:last-child")) markVerdict(cell);
      const linked = rows.filter((row) => this.#link(row, named));
      if (linked.length < 2) continue;
      const redraw = () => this.#arrange(table, rows);
      table.parentElement?.classList.add("cases");
      for (const cell of table.tHead?.rows[0]?.cells ?? []) this.#makeSortable(cell, redraw);
      if (isFirst && rows.length >= FILTERED_ROWS) {
        this.#filter.oninput = redraw;
        table.parentElement?.before(make("div", { className: "filter-bar" }, this.#filter, make("span")));
      }
      isFirst = false;
      redraw();
    }
  }

  /**
   * @param {HTMLTableRowElement} row
   * @param {Map<string, Case>} named
   */
  #link(row, named) {
    const cell = row.cells[0];
    const one = named.get(cell?.textContent ?? "");
    if (!one) return false;
    // The button serves the keyboard, and its click reaches the row.
    cell?.replaceChildren(make("button", { type: "button", className: "link" }, one.name));
    row.onclick = () => this.#open(one);
    row.classList.add("opens");
    return true;
  }

  /**
   * @param {HTMLTableCellElement} cell
   * @param {() => void} redraw
   */
  #makeSortable(cell, redraw) {
    const heading = cell.textContent ?? "";
    const sort = () => {
      this.#order = { heading, direction: this.#order?.heading === heading ? -this.#order.direction : 1 };
      redraw();
    };
    const control = button(null, sort, { className: "sort" });
    control.append(...cell.childNodes);
    cell.append(control);
  }

  /**
   * @param {HTMLTableElement} table
   * @param {HTMLTableRowElement[]} rows
   */
  #arrange(table, rows) {
    const headings = [...(table.tHead?.rows[0]?.cells ?? [])];
    const column = headings.findIndex((cell) => cell.textContent === this.#order?.heading);
    const direction = this.#order?.direction ?? 1;
    headings.forEach((cell, index) => {
      cell.ariaSort = index === column ? (direction > 0 ? "ascending" : "descending") : null;
    });
    const bar = table.parentElement?.previousElementSibling;
    const isFiltered = bar?.contains(this.#filter);
    const words = isFiltered ? this.#filter.value.toLowerCase().split(/\s+/) : [];
    const shown = rows.filter((row) => {
      const text = [...row.cells].map((cell) => cell.textContent?.toLowerCase()).join(" ");
      return words.every((word) => text.includes(word));
    });
    const text = (/** @type {HTMLTableRowElement} */ row) => row.cells[column]?.textContent ?? "";
    if (column >= 0) shown.sort((a, b) => compare(text(a), text(b), direction));
    table.tBodies[0]?.replaceChildren(...shown);
    if (isFiltered && bar?.lastElementChild) {
      bar.lastElementChild.textContent = `${shown.length} of ${rows.length}. A click on a row opens it, and on a heading sorts.`;
    }
  }
}

/**
 * Colours a verdict. Its words say the same.
 * @param {Element} cell
 */
function markVerdict(cell) {
  if (cell.closest("table")?.querySelector("th:last-child")?.textContent?.trim() !== "Verdict") return;
  const text = cell.textContent ?? "";
  const tone = /^FAILS/.test(text) ? "fails" : /^passes(,|$)/.test(text) ? "passes" : "open";
  cell.replaceChildren(make("span", { className: `verdict ${tone}` }, text));
}
