// The top bar's buttons, the keyboard's shortcuts, and files that are dropped on the page.

import { find, set } from "./dom.js";
import { reporting } from "./notices.js";

/** @import { Bench } from "./bench.js" */

/** Below this width, in pixels, the text would leave the plots too little room. */
const ROOM_FOR_TEXT = 1340;

/** Whether the user has been in the text. */
let isTextWanted = false;

/** @param {boolean} isShown */
export function showText(isShown) {
  find("#editor").hidden = !isShown;
  find("#toggle-text").ariaPressed = String(isShown);
}

/** A table of verdicts that is too wide gets the text's room, unless the user wants the text. */
export function makeRoomForVerdicts() {
  const editor = find("#editor");
  if (editor.hidden || isTextWanted || localStorage.getItem("text") !== null) return;
  const table = document.querySelector(".verdict")?.closest(".table");
  if (table && table.scrollWidth > table.clientWidth) showText(false);
}

/** @param {Bench} bench */
export function connectToolbar(bench) {
  const { draft, files, form } = bench;
  const save = reporting(() => files.save());
  /** @param {boolean} isRedo */
  const undo = (isRedo) => {
    form.release();
    if (isRedo) draft.redo();
    else draft.undo();
  };
  /** @param {File | undefined} file */
  const addTable = (file) => file && reporting(() => files.addTable(file, form.cases.path))();

  find("#tools").hidden = false;
  find("#save").onclick = save;
  find("#save-as").onclick = reporting(() => files.saveAs());
  find("#undo").onclick = () => undo(false);
  find("#redo").onclick = () => undo(true);
  showText(JSON.parse(localStorage.getItem("text") ?? "null") ?? window.innerWidth >= ROOM_FOR_TEXT);
  find("#toggle-text").onclick = () => {
    const isShown = Boolean(find("#editor").hidden);
    showText(isShown);
    localStorage.setItem("text", String(isShown));
  };
  find("#text").onfocus = () => {
    isTextWanted = true;
  };
  const picker = /** @type {HTMLInputElement} */ (find("#table-file"));
  find("#add-table").onclick = () => picker.click();
  picker.onchange = () => {
    addTable(picker.files?.[0]);
    picker.value = "";
  };
  for (const item of find("#downloads").querySelectorAll("button")) {
    item.onclick = reporting(() => {
      find("#downloads").hidePopover();
      return bench.download(item.value);
    });
  }

  window.onkeydown = (event) => {
    const isElsewhere = event.target instanceof Element && event.target.closest("dialog, .filter");
    if (!(event.ctrlKey || event.metaKey) || event.altKey || isElsewhere) return;
    const action = { s: save, z: () => undo(event.shiftKey), y: () => undo(true) }[event.key.toLowerCase()];
    if (action) event.preventDefault();
    action?.();
  };
  window.ondragover = window.ondrop = (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") addTable(event.dataTransfer.files[0]);
  };
  window.ondragleave = (event) => {
    if (!event.relatedTarget) document.body.classList.remove("dropping");
  };
  window.onbeforeunload = (event) => {
    if (draft.isChanged && !draft.isRemembered) event.preventDefault();
  };

  const describe = () => {
    const { name, example } = draft.origin;
    set(document, { title: `${draft.isChanged ? "• " : ""}${name} – fibrecol` });
    set(find("#file-name"), { textContent: name });
    set(find("#file-state"), { textContent: draft.isChanged ? "Unsaved changes" : example ? "Example" : "Saved" });
    find("#file-state").classList.toggle("changed", draft.isChanged);
    find("#undo").toggleAttribute("disabled", !draft.past.length);
    find("#redo").toggleAttribute("disabled", !draft.future.length);
    set(find("#save-as"), { hidden: Boolean(example) });
  };
  draft.addEventListener("text", describe);
  draft.addEventListener("saved", describe);
  describe();
}
