// Redraws the plots. They are nearly all of the markup, and an edit only moves their lines and
// labels. So the new markup is compared with the old as text, and the browser parses none of it.

/** The server escapes every text, so each `<` in its markup starts a tag. */
const PLOT = /<svg [\s\S]*?<\/svg>/g;

/** @type {WeakMap<Element, string[]>} Each plot's tags, as they were last drawn. */
const drawn = new WeakMap();

/**
 * The markup with its plots left empty, and the plots.
 * @param {string} html
 */
export function takePlots(html) {
  return { frame: html.replace(PLOT, "<svg></svg>"), plots: html.match(PLOT) ?? [] };
}

/**
 * @param {HTMLElement} element
 * @param {string[]} plots One for each `svg` in it.
 */
export function drawPlots(element, plots) {
  for (const [index, svg] of element.querySelectorAll("svg").entries()) {
    const markup = plots[index] ?? "";
    const tags = markup.split(/<(?!\/)/).slice(1);
    let plot = /** @type {Element | null} */ (svg);
    if (!adjust(svg, drawn.get(svg) ?? [], tags)) {
      svg.insertAdjacentHTML("afterend", markup);
      plot = svg.nextElementSibling;
      svg.remove();
    }
    if (plot) drawn.set(plot, tags);
  }
}

/**
 * Gives up, and says so, where more differs than values and plain labels.
 * @param {Element} svg
 * @param {string[]} old Each element's opening tag, and what follows up to the next.
 * @param {string[]} fresh
 */
function adjust(svg, old, fresh) {
  if (old.length !== fresh.length) return false;
  const inner = svg.querySelectorAll("*");
  return fresh.every((tag, at) => tag === old[at] || adjustOne(at ? inner[at - 1] : svg, old[at] ?? "", tag));
}

/**
 * @param {Element | undefined} element
 * @param {string} old
 * @param {string} fresh
 */
function adjustOne(element, old, fresh) {
  const [was, now] = [dissect(old), dissect(fresh)];
  if (!element || was.pieces.length !== now.pieces.length) return false;
  for (let at = 0; at < now.pieces.length; at += 2) {
    const [before = "", value] = [now.pieces[at], now.pieces[at + 1]];
    if (before !== was.pieces[at]) return false;
    if (value !== was.pieces[at + 1]) element.setAttribute(before.slice(before.lastIndexOf(" ") + 1, -1), value ?? "");
  }
  if (now.content === was.content) return true;
  const [, label] = /^([^<&]+)<\/(?:text|title)>\n$/.exec(now.content) ?? [];
  if (label) element.textContent = label;
  return Boolean(label) && was.content.endsWith(now.content.slice(label?.length));
}

/**
 * Cuts a tag at its quotes, so that every second piece is a value. What follows it may be a user's text.
 * @param {string} tag
 */
function dissect(tag) {
  const end = tag.indexOf(">");
  return { pieces: tag.slice(0, end).split('"'), content: tag.slice(end + 1) };
}
