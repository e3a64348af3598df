// Makes the report's tables of cases sort, filter, and open a case on a click.

import { make } from "./dom.js";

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
  #filter = "";
  /** @type {Map<string, Case>} */
  #named = new Map();

  /**
   * @param {HTMLElement} screen
   * @param {(one: Case) => void} open
   * @param {() => void} redraw
   */
  constructor(screen, open, redraw) {
    screen.addEventListener("click", ({ target }) => {
      if (!(target instanceof Element)) return;
      const one = this.#named.get(target.closest(".opens")?.firstElementChild?.textContent ?? "");
      if (one) return open(one);
      const heading = target.closest(".sort")?.textContent;
      if (!heading) return;
      this.#order = { heading, direction: this.#order?.heading === heading ? -this.#order.direction : 1 };
      redraw();
    });
    screen.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLInputElement) this.#filter = target.value;
      redraw();
    });
  }

  /**
   * @param {DocumentFragment} content
   * @param {Case[]} cases
   */
  enhance(content, cases) {
    this.#named = new Map(cases.map((one) => [one.name, one]));
    const tables = [...content.querySelectorAll("table")].flatMap((table) => {
      const headings = [...(table.tHead?.rows[0]?.cells ?? [])];
      const all = [...(table.tBodies[0]?.rows ?? [])];
      if (headings.at(-1)?.textContent?.trim() === "Verdict") for (const row of all) markVerdict(row);
      if (all.filter((row) => this.#link(row)).length < 2) return [];
      const isTotal = (/** @type {Element} */ row) => row.matches(".marked:not(.opens)");
      return [{ table, headings, rows: all.filter((row) => !isTotal(row)), totals: all.filter(isTotal) }];
    });
    const hasFilter = tables.some(({ rows }) => rows.length >= FILTERED_ROWS);
    let [passed, count] = [0, 0];
    for (const { table, headings, rows, totals } of tables) {
      const shown = hasFilter ? this.#filtered(rows) : rows;
      // Under some of the rows, a total of all would pass for theirs.
      table.tBodies[0]?.replaceChildren(
        ...this.#sorted(headings, shown),
        ...(shown.length < rows.length ? [] : totals),
      );
      table.parentElement?.classList.add("cases");
      passed += shown.length;
      count += rows.length;
    }
    if (hasFilter) content.querySelector(".cases")?.before(this.#filterBar(passed, count));
  }

  /** @param {HTMLTableRowElement} row */
  #link(row) {
    const cell = row.cells[0];
    const one = this.#named.get(cell?.textContent ?? "");
    if (!one) return false;
    // The button serves the keyboard, and its click reaches the row.
    cell?.replaceChildren(make("button", { type: "button", className: "link" }, one.name));
    row.classList.add("opens");
    return true;
  }

  /** @param {HTMLTableRowElement[]} rows */
  #filtered(rows) {
    const words = this.#filter.toLowerCase().split(/\s+/);
    return rows.filter((row) => {
      const text = [...row.cells].map((cell) => cell.textContent?.toLowerCase()).join(" ");
      return words.every((word) => text.includes(word));
    });
  }

  /**
   * @param {number} passed
   * @param {number} count
   */
  #filterBar(passed, count) {
    const box = make("input", {
      type: "search",
      className: "filter",
      placeholder: "Filter",
      ariaLabel: "Filter the cases",
      defaultValue: this.#filter,
    });
    const hint = `${passed} of ${count} rows. A click on a row opens it, and on a heading sorts.`;
    return make("div", { className: "filter-bar" }, box, make("span", {}, hint));
  }

  /**
   * Makes the headings buttons, and gives the rows in the order chosen.
   * @param {HTMLTableCellElement[]} headings
   * @param {HTMLTableRowElement[]} rows
   */
  #sorted(headings, rows) {
    for (const cell of headings) cell.append(make("button", { type: "button", className: "sort" }, ...cell.childNodes));
    const column = headings.findIndex((cell) => cell.textContent === this.#order?.heading);
    const [heading, direction] = [headings[column], this.#order?.direction ?? 1];
    if (!heading) return rows;
    heading.ariaSort = direction > 0 ? "ascending" : "descending";
    const text = (/** @type {HTMLTableRowElement} */ row) => row.cells[column]?.textContent ?? "";
    return rows.sort((a, b) => compare(text(a), text(b), direction));
  }
}

/**
 * Colours a verdict. Its words say the same.
 * @param {HTMLTableRowElement} row
 */
function markVerdict({ lastElementChild: cell }) {
  const text = cell?.textContent ?? "";
  const tone = /^FAILS/.test(text) ? "fails" : /^passes(,|$)/.test(text) ? "passes" : "open";
  cell?.replaceChildren(make("span", { className: `verdict ${tone}` }, text));
}
