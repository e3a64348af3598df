// Saving, following the file as another editor changes it, tables that are dropped in, and downloads.

import { call, download, Refused, upload } from "./api.js";
import { make, offer } from "./dom.js";
import { ask, askText, dismiss, notify } from "./notices.js";
import { valueAt } from "./slot.js";

/** @import { Path, Start } from "./api.js" */
/** @import { Draft } from "./draft.js" */

/** @type {{title: string, about: string, path: Path, isCurve?: boolean}[]} */
const USES = [
  {
    title: "A schedule",
    about: "One column in each row, under headers such as name, width, depth and fc.",
    path: ["cases_from"],
  },
  {
    title: "A force table",
    about: "The columns' factored forces, as ETABS, SAP2000 or another program exports them.",
    path: ["analyses", "design", "loads_from"],
  },
  {
    title: "A test's curve",
    about: "Two columns, such as deformation and load, to draw over the computed curve.",
    path: ["measured", "curve"],
    isCurve: true,
  },
];

/**
 * A digitiser writes bare numbers, so the user names them. Null if the file has headers, and "" on cancelling.
 * @param {File} file
 */
async function columnsOf(file) {
  const [first = ""] = (await file.slice(0, 1000).text()).trim().split(/[\r\n]/);
  if (!/^[\d\s.,;+e-]+$/i.test(first)) return null;
  const label = `It has no headers, and starts with ${first}. Name its columns in order, with their units: such as strain, deformation, curvature or displacement, and load, moment or shear.`;
  return askText(`What does ${file.name} hold?`, label, "deformation mm, load kN", "Add");
}

export class Files {
  /** Counts the starts and ends of saves. What was learnt of the file across one is out of date. */
  epoch = 0;
  /** @type {string | null | undefined} The hash that the user has been told of. */
  #conflict;
  #start;
  #draft;

  /**
   * @param {Start} start
   * @param {Draft} draft
   */
  constructor(start, draft) {
    this.#start = start;
    this.#draft = draft;
  }

  get isSaving() {
    return this.epoch % 2 === 1;
  }

  save() {
    const { name, hash } = this.#draft.origin;
    return hash ? this.#write(name, hash) : this.saveAs();
  }

  async saveAs() {
    const label = `A new file in ${this.#start.folder}`;
    const name = await askText("Save the study", label, this.#draft.origin.name, "Save");
    if (name) await this.#write(/\.ya?ml$/i.test(name) ? name : `${name}.yaml`, null);
  }

  /**
   * @param {string} name
   * @param {string | null} hash Of the file to replace; null for a new one.
   */
  async #write(name, hash) {
    if (this.isSaving) return;
    this.epoch++;
    try {
      await this.#draft.sync();
      const source = { ...this.#draft.source, name };
      const saved = await call("save", { source, hash });
      if (!saved.hash)
        throw new Refused(`Nothing was saved, since ${name} has changed in another editor. Use “Save as…”.`);
      this.#draft.rebase({ name, example: null, text: source.text, hash: saved.hash });
      this.#settle();
    } finally {
      this.epoch++;
    }
  }

  #settle() {
    this.#conflict = undefined;
    dismiss("conflict");
    dismiss("restored");
  }

  /**
   * Takes up a change to the file, unless that would lose unsaved work.
   * @param {string | null} hash What the file has now; null if it is gone.
   */
  async follow(hash) {
    const draft = this.#draft;
    const { name } = draft.origin;
    if (hash === draft.origin.hash && this.#conflict !== undefined) this.#settle();
    if (hash === draft.origin.hash || hash === this.#conflict) return;
    const keep = { "Save mine as…": () => this.saveAs() };
    if (hash && !draft.isChanged) return this.reload(false);
    this.#conflict = hash;
    if (!hash) return notify("conflict", "warning", `${name} is no longer in its folder.`, keep);
    notify("conflict", "warning", `${name} has changed in another editor, and you have unsaved changes here.`, {
      "Load the file": () => this.reload(true),
      ...keep,
    });
  }

  /**
   * Loads the file. Undo brings back what the page held.
   * @param {boolean} overChanges
   */
  async reload(overChanges) {
    const draft = this.#draft;
    const { name, example } = draft.origin;
    const stored = example ? draft.origin : await call("open", { name });
    if (!overChanges && (draft.isChanged || !draft.isSettled)) return;
    draft.rebase({ name, example, text: stored.text, hash: stored.hash });
    draft.replace(stored.text);
    this.#settle();
  }

  /**
   * @param {File} file
   * @param {Path | null} casePath Of the case being edited.
   */
  async addTable(file, casePath) {
    const limit = this.#start.max_table_bytes;
    if (file.size > limit) throw new Refused(`${file.name} is larger than the limit of ${limit / 2 ** 20} MB.`);
    if (!/\.(csv|tsv|txt|xlsx)$/i.test(file.name))
      throw new Refused(`${file.name} is not a table. Drop a CSV, text or xlsx file.`);
    const choices = USES.map(({ title, about }) =>
      make("button", { className: "choice", value: title }, make("b", {}, title), make("span", {}, about)),
    );
    const note = make("p", { className: "hint" }, "The file is copied into the study's folder.");
    const title = await ask(`What is ${file.name}?`, [...choices, note]);
    const use = USES.find((one) => one.title === title);
    if (!use) return;
    const path = [...((use.isCurve && casePath) || []), ...use.path];
    const columns = use.isCurve ? await columnsOf(file) : null;
    if (columns === "") return;
    const text = await upload(file, this.#draft.origin.example);
    // The headers that were given for an earlier curve would misname this one's columns.
    const hadColumns = use.isCurve && valueAt(this.#draft.outline, [...path, "columns"]);
    const naming = columns || hadColumns ? [{ path: [...path, "columns"], text: columns }] : [];
    await this.#draft.edit({ path: [...path, "file"], text }, ...naming);
    if (this.#draft.refusal) throw new Refused(this.#draft.refusal.message);
  }

  /** @param {string} file One of the results; empty for the study itself. */
  async download(file) {
    await this.#draft.sync();
    const { source } = this.#draft;
    if (!file) return offer(source.name, new Blob([source.text], { type: "application/yaml" }));
    offer(`${source.name.replace(/\.[^.]*$/, "")}-${file}`, await download(source, file));
  }
}
