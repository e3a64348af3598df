// Starts the real server in a folder of its own, and opens its page in Chromium.
// FIBRECOL names the binary, and FIBRECOL_CHROMIUM the browser if it is not on the path.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

export const PROJECT = resolve(import.meta.dirname, "../..");
const BINARY = resolve(process.env.FIBRECOL ?? join(PROJECT, "target/debug/fibrecol"));

export function launch() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const paths = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return chromium.launch({
    executablePath: process.env.FIBRECOL_CHROMIUM ?? paths.find(existsSync),
    args: ["--disable-gpu", "--disable-quic"],
  });
}

export class Desk {
  folder = mkdtempSync(join(tmpdir(), "fibrecol-page-"));
  errors = [];

  run(...args) {
    return execFileSync(BINARY, args, { cwd: this.folder, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
  }

  read(name) {
    return readFileSync(join(this.folder, name), "utf8");
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text);
  }

  async open(browser, ...args) {
    this.server = spawn(BINARY, ["open", ...args, "--no-browser", "--port", "0"], { cwd: this.folder });
    [this.address] = await once(createInterface(this.server.stdout), "line");
    this.page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
    this.page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
    this.page.on("pageerror", (error) => this.errors.push(error.stack));
    await this.page.goto(this.address);
    if (args.length) await this.settled();
    return this.page;
  }

  settled(state = "current") {
    return this.page.locator(`#stage[data-state=${state}]`).waitFor();
  }

  field(key) {
    return this.page.locator(`#form [name="${key}"]`);
  }

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  text() {
    return this.page.locator("#text").inputValue();
  }

  /** Holds back each call of this name for `ms()`. */
  delay(call, ms) {
    return this.page.route(`**/api/${call}`, async (route) => {
      await new Promise((resolve) => setTimeout(resolve, ms()));
      await route.continue();
    });
  }

  /** Waits until the YAML holds these words outside its comments, and the results belong to it. */
  async holds(words, state = "current") {
    const isWritten = (words) => document.querySelector("#text").value.replace(/#.*/g, "").includes(words);
    await this.page.waitForFunction(isWritten, words);
    await this.settled(state);
  }

  /** The cells of the first table of results. */
  rows() {
    const body = this.page.locator("#screen tbody").first();
    return body.evaluate(({ rows }) => [...rows].map((row) => [...row.cells].map((cell) => cell.textContent)));
  }

  async close() {
    await this.page?.close();
    this.server?.kill();
    rmSync(this.folder, { recursive: true });
  }
}
