// The screen on which a study is edited. It joins the form, the text, the results and the files.

import { CLIENT, call, Refused, Unreachable } from "./api.js";
import { find } from "./dom.js";
import { Editor } from "./editor.js";
import { Files } from "./files.js";
import { Form } from "./form.js";
import { dismiss, notify, reporting } from "./notices.js";
import { Results } from "./results.js";
import { Runner } from "./runner.js";
import { describe, Status } from "./status.js";
import { connectToolbar, makeRoomForVerdicts, showText } from "./toolbar.js";

/** @import { Fault, Start } from "./api.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Answer } from "./runner.js" */

/** A number is often impossible while half typed, so a fault waits this many ms before it shows. */
const FAULT_DELAY = 350;
const POLL_PERIOD = 400;

export class Bench {
  #faultTimer = 0;
  #hasRefusal = false;
  #isDownloading = false;
  #isOffline = false;
  #isOpening = false;

  /**
   * @param {Start} start
   * @param {Draft} draft
   */
  constructor(start, draft) {
    this.draft = draft;
    this.files = new Files(start, draft);
    this.editor = new Editor(draft);
    this.form = new Form(start, draft, (name) => this.#onCase(name));
    this.results = new Results(draft, (opened) => {
      this.#isOpening = true;
      if (opened) this.form.cases.choose(opened.name);
      this.#isOpening = false;
      this.#run();
    });
    this.runner = new Runner(
      () => {
        const { opened, units, tab } = this.results;
        return {
          client: CLIENT,
          source: draft.source,
          edits: draft.pending,
          pins: draft.pins,
          edited: this.form.cases.name,
          opened,
          units,
          tab,
        };
      },
      (answer) => this.#onAnswer(answer),
    );
    draft.giveWay = () => this.runner.giveWay();
    this.status = new Status(() => {
      if (this.#isDownloading) reporting(() => call("stop", { client: CLIENT }))();
      else this.runner.stop();
    });
  }

  async start() {
    const { draft } = this;
    connectToolbar(this);
    find("#bench").hidden = false;
    if (draft.isChanged) {
      notify("restored", "info", "Your unsaved changes from before are back.", {
        "Discard them": () => this.files.reload(true),
        Keep: () => dismiss("restored"),
      });
    }
    draft.addEventListener("change", () => this.#run());
    draft.addEventListener("pins", () => this.#run());
    draft.addEventListener("outline", () => this.#onOutline());
    await draft.sync();
    this.#run();
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, POLL_PERIOD));
      await this.#poll();
    }
  }

  #run() {
    clearTimeout(this.#faultTimer);
    this.status.state = "computing";
    this.runner.run();
  }

  /**
   * The results must not stay on a case that the form has left.
   * @param {string | null} name
   */
  #onCase(name) {
    if (this.#isOpening) return;
    if (name !== null) this.results.opened = null;
    this.#run();
  }

  #onOutline() {
    const { refusal } = this.draft;
    if (refusal) this.#showFault({ field: "", message: refusal.message, file: null, line: null, case: null });
    else if (this.#hasRefusal) this.#run();
    this.#hasRefusal = Boolean(refusal);
  }

  /** @param {Answer} answer */
  #onAnswer({ screen, text, fault, request, isLatest }) {
    if (screen) {
      this.results.show(screen, { ...request.source, text: text ?? request.source.text });
      makeRoomForVerdicts();
      this.form.showVaried(screen.varied);
    }
    if (!isLatest) return;
    this.status.showProgress(null);
    if (this.draft.refusal) return this.#onOutline();
    if (fault) return this.#showFault(fault);
    this.form.showFault(null);
    this.editor.markFault(null);
    this.status.state = screen ? "current" : "stale";
    if (screen) this.results.opened = screen.opened;
    else
      this.status.showStale("Stopped.", [this.results.isEmpty ? "" : "These results are out of date."], {
        "Run again": () => this.#run(),
      });
  }

  /** @param {Fault} fault */
  #showFault(fault) {
    this.status.state = "stale";
    clearTimeout(this.#faultTimer);
    this.#faultTimer = window.setTimeout(() => {
      const line = fault.file ? null : fault.line;
      this.form.showFault(fault);
      this.editor.markFault(line);
      /** @type {Record<string, () => unknown>} */
      const actions = {};
      if (fault.field && this.draft.outline) actions["Go to field"] = () => this.form.revealFault();
      if (line) {
        actions[`Line ${line}`] = () => {
          showText(true);
          this.editor.reveal(line);
        };
      }
      this.status.showStale(this.results.isEmpty ? "No results yet." : "Out of date.", describe(fault), actions);
      this.results.drawBars();
    }, FAULT_DELAY);
  }

  /** @param {string} file */
  async download(file) {
    this.#isDownloading = true;
    try {
      await this.files.download(file);
    } finally {
      this.#isDownloading = false;
      this.status.showProgress(null);
    }
  }

  /** Learns of a run's progress, of changes to the files, and whether the server is still there. */
  async #poll() {
    const { draft, files, runner } = this;
    const [epoch, { name, hash }] = [files.epoch, draft.origin];
    const wasBusy = runner.age > POLL_PERIOD / 2 || this.#isDownloading;
    try {
      const status = await call("status", { client: CLIENT, name: hash && name });
      if (wasBusy && (runner.age > 0 || this.#isDownloading)) this.status.showProgress(status);
      if (hash && epoch === files.epoch && !files.isSaving) await files.follow(status.hash);
      if (status.has_new_tables && !runner.age) this.#run();
      this.#setOffline(false);
    } catch (error) {
      if (!(error instanceof Refused || error instanceof Unreachable)) throw error;
      this.#setOffline(error instanceof Unreachable);
    }
  }

  /** @param {boolean} isOffline */
  #setOffline(isOffline) {
    if (isOffline === this.#isOffline) return;
    this.#isOffline = isOffline;
    find("#inputs").inert = isOffline;
    if (!isOffline) {
      dismiss("offline");
      return this.#run();
    }
    const kept = this.draft.isChanged ? " This browser keeps your unsaved changes." : "";
    notify(
      "offline",
      "error",
      `The server has stopped. Run \`fibrecol open\` again, and use the new address that it prints.${kept}`,
      {
        "Download the study": () => this.files.download(""),
      },
    );
  }
}
