// The first screen: the folder's studies, and the examples.

import { find, make, present } from "./dom.js";

/** @import { Start } from "./api.js" */

/** @type {[string, string[]][]} The examples to meet first. The others follow them. */
const SHELVES = [
  ["Start from", ["first", "building", "pier"]],
  ["Published columns, by Harajli's model", ["tan", "cole-belarbi", "hantouche-harajli"]],
];

/**
 * @param {"study" | "example"} kind
 * @param {string} name
 */
export function addressOf(kind, name) {
  return `#${new URLSearchParams({ [kind]: name })}`;
}

/**
 * @param {string} title
 * @param {string} className
 * @param {HTMLElement[]} cards
 */
function shelf(title, className, cards) {
  return cards.length > 0 && make("section", {}, make("h2", {}, title), make("div", { className }, ...cards));
}

/** @param {Start} start */
export function showGallery({ folder, studies, examples }) {
  /**
   * @param {Start["examples"][number]} example
   * @param {boolean} isLarge
   */
  const card = ({ name, title, about }, isLarge) =>
    make(
      "a",
      { href: addressOf("example", name), title: about },
      make("b", {}, title || name),
      isLarge && make("span", {}, about),
    );
  const featured = SHELVES.map(([title, names]) => {
    const cards = names.flatMap((name) => examples.filter((one) => one.name === name).map((one) => card(one, true)));
    return shelf(title, "cards", cards);
  });
  const others = examples
    .filter(({ name }) => !SHELVES.some(([, names]) => names.includes(name)))
    .map((one) => card(one, false));
  const own = studies.map((name) => make("a", { href: addressOf("study", name) }, make("b", {}, name)));
  const gallery = find("#gallery");
  gallery.replaceChildren(
    make("h1", {}, "Change a number, and see the column answer"),
    make(
      "p",
      {},
      "Open an example and make it yours. Nothing is written until you save, and then only in ",
      make("code", {}, folder),
      ".",
    ),
    ...present([
      shelf("In this folder", "cards small", own),
      ...featured,
      shelf("More examples", "cards small", others),
    ]),
  );
  gallery.hidden = false;
}
