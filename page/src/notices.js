// Banners under the top bar, and questions that need an answer.

import { Refused, Unreachable } from "./api.js";
import { button, find, make, prose } from "./dom.js";

/** @type {Map<string, HTMLElement>} */
const shown = new Map();

/**
 * Shows a banner in place of any with the same id.
 * @param {string} id
 * @param {"info" | "warning" | "error"} tone
 * @param {string} message
 * @param {Record<string, () => unknown>} actions
 */
export function notify(id, tone, message, actions = { Dismiss: () => dismiss(id) }) {
  dismiss(id);
  const buttons = Object.entries(actions).map(([label, act]) => button(label, reporting(act)));
  const notice = make("div", { className: `notice ${tone}` }, make("p", {}, ...prose(message)), ...buttons);
  shown.set(id, notice);
  find("#notices").append(notice);
}

/** @param {string} id */
export function dismiss(id) {
  shown.get(id)?.remove();
  shown.delete(id);
}

/**
 * Makes an action show why it failed.
 * @param {() => unknown} action
 */
export function reporting(action) {
  return async () => {
    dismiss("failure");
    try {
      await action();
    } catch (error) {
      if (!(error instanceof Refused || error instanceof Unreachable)) throw error;
      notify("failure", "error", error.message);
    }
  };
}

/**
 * Resolves to the value of the button that was pressed, or to "" if there was none.
 * @param {string} title
 * @param {Node[]} content
 * @param {string} [confirm] The label of a button with the value "yes".
 * @returns {Promise<string>}
 */
export function ask(title, content, confirm) {
  const dialog = /** @type {HTMLDialogElement} */ (find("#dialog"));
  const buttons = make(
    "div",
    { className: "buttons" },
    button("Cancel", () => dialog.close("")),
    confirm && make("button", { className: "primary", value: "yes" }, confirm),
  );
  dialog.replaceChildren(make("form", { method: "dialog" }, make("h2", {}, title), ...content, buttons));
  dialog.ariaLabel = title;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => resolve(dialog.returnValue);
  });
}

/**
 * Resolves to what was typed, or to "" on cancelling.
 * @param {string} title
 * @param {string} label
 * @param {string} value
 * @param {string} confirm
 */
export async function askText(title, label, value, confirm) {
  const input = make("input", { value, required: true, spellcheck: false });
  const answer = ask(title, [make("label", {}, label, input)], confirm);
  input.setSelectionRange(0, value.replace(/\.yaml$/, "").length);
  return (await answer) ? input.value.trim() : "";
}
