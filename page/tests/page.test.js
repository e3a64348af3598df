// Uses the page as people do. Each test also fails on any error in the browser's console.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { Desk, launch, PROJECT } from "./harness.js";

let browser;
before(async () => {
  browser = await launch();
});
after(() => browser.close());

/** Opens an example that has been written to the folder, or else the gallery. */
function use(name, example, steps) {
  test(name, async () => {
    const desk = new Desk();
    try {
      if (example) desk.run("new", example);
      await steps(desk, await desk.open(browser, ...(example ? [`${example}.yaml`] : [])));
      assert.deepEqual(desk.errors, []);
    } finally {
      await desk.close();
    }
  });
}

const FC = "column.concrete.fc";
const example = (name) => readFileSync(join(PROJECT, "examples", name), "utf8");
const peaks = (results) => results.cases.map((one) => one.axial.peak_load_kN.toFixed(0));
const results = (desk, ...args) => JSON.parse(desk.run("run", ...args, "--json"));

async function shownPeaks(desk) {
  const headings = await desk.page.locator("#screen th").allTextContents();
  const column = headings.findIndex((text) => text.includes("Peak axial"));
  return (await desk.rows()).map((row) => row[column]);
}

async function download(desk, name) {
  await desk.press("Download…");
  const [file] = await Promise.all([desk.page.waitForEvent("download"), desk.press(name)]);
  return readFileSync(await file.path(), "utf8");
}

async function drop(desk, name, text, use) {
  const dataTransfer = await desk.page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await desk.page.dispatchEvent("body", "drop", { dataTransfer });
  await desk.page.getByRole("button", { name: use }).click();
}

use("from an empty folder to a saved study with the command's numbers", null, async (desk, page) => {
  await page.getByRole("link", { name: /Cole and Belarbi/ }).waitFor();
  await page.getByRole("link", { name: /Tan's/ }).click();
  await desk.settled();
  assert.deepEqual(readdirSync(desk.folder), []);
  await desk.field("column.steel.fy").fill("500");
  await desk.holds("fy: 500");
  await page.keyboard.press("Control+s");
  await page.locator("dialog input").fill("walls");
  await page.keyboard.press("Enter");
  await page.getByText("Saved", { exact: true }).waitFor();
  assert.equal(desk.read("walls.yaml"), example("tan.yaml").replace("fy: 495", "fy: 500"));
  const expected = results(desk, "walls.yaml");
  assert.deepEqual(
    (await shownPeaks(desk)).map(Number),
    expected.cases.map((one) => Number(one.axial.peak_load_kN.toPrecision(4))),
  );
  assert.deepEqual(JSON.parse(await download(desk, "Results JSON")), expected);
  assert.match(await download(desk, "Report HTML, to print"), /<h1>Tan/);
  assert.match(await download(desk, "Summary CSV"), /M12CG/);
  assert.match(await download(desk, "All, with plots and curves ZIP"), /plots\/axial\.svg/);
  assert.deepEqual(readdirSync(desk.folder), ["walls.yaml"]);
});

use("the form, its slider and the text follow each other", "first", async (desk, page) => {
  await desk.field("column.wrap.layers").press("ArrowUp");
  await desk.holds("layers: 5");
  await desk.field("column.wrap.modulus").focus();
  await page.getByRole("slider").fill("200");
  await desk.holds("modulus: 200 GPa");
  await page.locator("#text").fill((await desk.text()).replace("fc: 25", "fc: 31"));
  await page.waitForFunction((key) => document.getElementsByName(key)[0].value === "31", FC);
  await desk.settled();
  const set = ["fc=31", "wrap.layers=5", "wrap.modulus=200GPa"].flatMap((change) => ["--set", change]);
  assert.deepEqual(await shownPeaks(desk), peaks(results(desk, "first.yaml", ...set)));

  await desk.field(FC).focus();
  await desk.press("Give this case its own");
  await desk.holds("      concrete: {fc: 31}");
  await desk.field("units").selectOption("US");
  await desk.holds("width: 15.748");
  assert.match(await page.locator("#screen thead").first().textContent(), /kip/);
  await desk.press("SI");
  await desk.settled();
  assert.deepEqual(await shownPeaks(desk), peaks(results(desk, "first.yaml", ...set)));
  while (await page.locator("#undo").isEnabled()) await desk.press("Undo");
  assert.equal(await desk.text(), example("first.yaml"));
});

use("a fault shows at its field and line, over the last results", "first", async (desk, page) => {
  const good = await shownPeaks(desk);
  await desk.field(FC).fill("4000");
  await page.locator(`.field:has([name="${FC}"]) .fault`, { hasText: "psi" }).waitFor();
  assert.match(await page.locator("#lines .faulty").textContent(), /fc: 4000/);
  assert.match(await page.locator("#stale").textContent(), /Out of date/);
  assert.deepEqual(await shownPeaks(desk), good);
  // The results then come before the text, as they may on a busy machine.
  await desk.delay("edit", () => 200);
  await desk.field(FC).fill("4000 psi");
  await desk.holds("4000 psi");
  assert.equal(await page.locator(".fault, .faulty, #stale:visible").count(), 0);
});

use("quick typing ends on the newest answer, however slow the older ones", "first", async (desk, page) => {
  let delay = 400;
  await desk.delay("run", () => {
    delay /= 2;
    return delay;
  });
  await page.evaluate(() => {
    const screen = document.querySelector("#screen");
    window.seen = [];
    const note = () => window.seen.push(Number(screen.querySelector("td.n").textContent));
    new MutationObserver(note).observe(screen, { subtree: true, childList: true, characterData: true });
  });
  for (let step = 0; step < 20; step++) await desk.field(FC).press("ArrowUp");
  await desk.holds("fc: 45");
  const seen = await page.evaluate(() => window.seen);
  assert.ok(seen.length > 1);
  assert.deepEqual(
    seen,
    seen.toSorted((a, b) => a - b),
  );
  assert.deepEqual(await shownPeaks(desk), peaks(results(desk, "first.yaml", "--set", "fc=45")));
});

use("a case is shown before its repair, pinned, and read along its curves", "first", async (desk, page) => {
  const [bare, wrapped] = await shownPeaks(desk);
  await page.locator("#views").getByText("wrapped").click();
  await desk.settled();
  await page.locator("#pin").click();
  await desk.field("column.wrap.layers").fill("2");
  await desk.holds("layers: 2");
  const thinner = peaks(results(desk, "first.yaml", "--set", "wrap.layers=2"))[1];
  assert.deepEqual(await shownPeaks(desk), [bare, thinner, wrapped]);

  const plot = page.locator("[data-name=moment-curvature] svg");
  await plot.press("End");
  await page.locator("#reading").waitFor();
  const moment = results(desk, "first.yaml").cases[0].moment_curvature[0].curve.moment_kNm.at(-1).toPrecision(4);
  assert.ok((await page.locator("#reading").textContent()).includes(moment));
  await page.locator("#section-there svg", { hasText: `M = ${moment}` }).waitFor();
  const { x, y } = await page.locator(".mark").boundingBox();
  await plot.press("Escape");
  await page.mouse.move(x + 4, y + 4);
  await page.locator("#reading").waitFor();
});

use("a dropped schedule and force table give verdicts that sort, filter and open", null, async (desk, page) => {
  const study = example("building.yaml");
  desk.write("job.yaml", study.replace(/ {6}file: .*\n/, "").replace(/cases_from: .*\n/, ""));
  await page.reload();
  await page.getByRole("link", { name: "job.yaml" }).click();
  await desk.settled("stale");
  await drop(desk, "stützen.csv", example("building-columns.csv"), /A schedule/);
  await desk.holds("stützen.csv", "stale");
  await drop(desk, "forces.csv", example("building-forces.csv"), /A force table/);
  await desk.holds("forces.csv");
  await desk.press("Save");
  await page.getByText("Saved", { exact: true }).waitFor();
  const cases = results(desk, "job.yaml").cases.map(({ name, design }) => ({ name, ...design }));
  const worst = cases.toSorted((a, b) => b.governing.utilisation - a.governing.utilisation)[0];
  const heading = page.getByRole("button", { name: /Utilisation as given/ });
  await heading.dblclick();
  assert.equal((await desk.rows())[0][0], worst.name);
  await page.getByRole("searchbox").fill("story2");
  assert.equal((await desk.rows()).length, cases.filter(({ name }) => name.startsWith("Story2")).length);
  await page.getByRole("searchbox").clear();
  await desk.press(worst.name);
  await page.locator("#screen .working").first().waitFor();
  assert.equal((await desk.rows()).length, 1);
  assert.ok((await page.locator("#screen figure").count()) >= 2);
});

use("a design is added through the form, which asks for what it lacks", "first", async (desk, page) => {
  await desk.press("Add design");
  await desk.field("analyses.design.code").selectOption("aci318-19");
  await desk.field("column.wrap.fibre").selectOption("carbon");
  await desk.field("analyses.design.exposure").selectOption("interior");
  await desk.press("Add factored loads");
  await desk.field("analyses.design.loads.0.P").fill("9000");
  await desk.holds("loads: [{P: 9000}]");
  assert.equal(await page.locator(".verdict.fails").count(), 2);
  // No column of the verdicts, and no tab, is cut off.
  for (const part of ["#screen .table", "#tabs"]) {
    assert.ok(
      await page
        .locator(part)
        .first()
        .evaluate((box) => box.scrollWidth <= box.clientWidth),
    );
  }
  await desk.press("Add repairs");
  await page.locator(".depth-3").getByRole("button", { name: "Add jacket" }).waitFor();
});

use("a dropped test is drawn over its curve, and followed as it changes", "first", async (desk, page) => {
  const curve = (peak) => `strain,load [kN]\n0,0\n0.001,5000\n0.002,${peak}\n0.003,7000\n`;
  await drop(desk, "test.csv", curve(7500), /A test's curve/);
  await desk.holds("curve: test.csv");
  assert.ok(await page.locator("#screen svg", { hasText: /measured/i }).count());
  desk.write("test.csv", "load\n");
  await desk.settled("stale");
  desk.write("test.csv", curve(7600));
  await desk.settled();
});

use("a long study shows progress and stops", "first", async (desk, page) => {
  await page.locator("#text").fill(`${await desk.text()}sweep: {fc: {from: 20, to: 40, count: 50000}}\n`);
  await page.locator("#progress", { hasText: /[1-9]\d* of 100000 cases/ }).waitFor();
  await desk.press("Stop");
  await page.locator("#stale", { hasText: "Stopped" }).waitFor();
  await desk.press("Undo");
  await desk.settled();
});

use("work survives a reload, another editor and a stopped server", "first", async (desk, page) => {
  desk.write("first.yaml", example("first.yaml").replace("cover: 40", "cover: 35"));
  await desk.holds("cover: 35");
  await desk.field(FC).fill("33");
  await desk.holds("fc: 33");
  await page.reload();
  await desk.holds("fc: 33");
  const theirs = example("first.yaml").replace("cover: 40", "cover: 30");
  desk.write("first.yaml", theirs);
  await page.getByText("and you have unsaved changes here").waitFor();
  await desk.press("Save");
  await page.getByText("Nothing was saved").waitFor();
  assert.equal(desk.read("first.yaml"), theirs);
  await desk.press("Load the file");
  await desk.holds("cover: 30");
  await desk.press("Undo");
  await desk.holds("fc: 33");

  assert.deepEqual(desk.errors, []);
  desk.server.kill();
  await page.locator(".notice", { hasText: "The server has stopped" }).waitFor();
  desk.errors = desk.errors.filter((error) => !error.includes("net::ERR_"));
});

use("names stay text", "first", async (desk, page) => {
  const name = '<img src=x onerror="alert(1)"></svg>';
  await desk.press("Rename");
  await page.locator("dialog input").fill(name);
  await page.keyboard.press("Enter");
  await desk.holds("<img");
  assert.equal((await desk.rows())[1][0], name);
  // A label that changes in a plot that is already drawn.
  for (const label of ['a" x="1', 'a" x="2', "a & b"]) {
    await desk.press("Rename");
    await page.locator("dialog input").fill(label);
    await page.keyboard.press("Enter");
    await page.locator("[data-name=axial] svg").getByText(label, { exact: true }).waitFor();
  }
  await page.locator("#pin").click();
  await desk.field(FC).fill(name);
  await page.locator(".fault", { hasText: "<img" }).waitFor();
  assert.equal(await page.locator("main img").count(), 0);
});

use("results wait for no edit, and a pin keeps the text that they belong to", "first", async (desk, page) => {
  const before = await page.locator("#screen td.n").first().textContent();
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/api/edit", (route) => released.then(() => route.continue()));
  await desk.field(FC).fill("40");
  await page.waitForFunction((old) => document.querySelector("#screen td.n").textContent !== old, before);
  await page.locator("#pin").click();
  release();
  await desk.field(FC).fill("30");
  await desk.holds("fc: 30");
  const [now, pinned] = [30, 40].map((fc) => peaks(results(desk, "first.yaml", "--set", `fc=${fc}`)));
  assert.deepEqual(await shownPeaks(desk), [...now, pinned[1]]);
});

use("an edit that cannot be written leaves no trace in the results", "first", async (desk, page) => {
  await desk.field("analyses.moment_curvature.axial_loads").fill("[1000");
  await page.locator(".fault").waitFor();
  await desk.field(FC).fill("30");
  await desk.holds("fc: 30");
  assert.deepEqual(await shownPeaks(desk), peaks(results(desk, "first.yaml", "--set", "fc=30")));
});

use("a redrawing leaves what a first drawing does", "first", async (desk, page) => {
  const markup = () =>
    page.locator("#screen").evaluate((screen) => {
      const describe = (node) =>
        node.nodeValue ?? [
          node.nodeName,
          [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
          [...node.childNodes].map(describe),
        ];
      return JSON.stringify([...screen.childNodes].map(describe));
    });
  // These bring a warning and a column of remarks, other ticks and other bars, and take them away.
  for (const [key, value] of [
    [FC, "26"],
    [FC, "90"],
    ["column.bars.along_depth", "7"],
    [FC, "20"],
  ]) {
    await desk.field(key).fill(value);
    await desk.holds(`${key.split(".").at(-1)}: ${value}`);
    const redrawn = await markup();
    await page.reload();
    await desk.settled();
    assert.equal(redrawn, await markup());
  }
});

use("the section's picture covers no part of its plot on a small screen", "pier", async (_, page) => {
  await page.setViewportSize({ width: 1280, height: 680 });
  await page.locator("#toggle-text").click();
  const plot = page.locator("[data-name=force-displacement] svg");
  await plot.press("End");
  await page.locator("#section-there svg").waitFor();
  const [a, b] = [await plot.boundingBox(), await page.locator("#section-there").boundingBox()];
  assert.ok(a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y || b.y + b.height <= a.y);
});

use("totals stay under their rows, and go while those are filtered", "building", async (desk, page) => {
  await page.getByRole("tab", { name: "Repairs" }).click();
  await page.getByRole("button", { name: /^Cost/ }).first().dblclick();
  const names = async () => (await desk.rows()).map(([name]) => name);
  const all = await names();
  assert.ok(all.slice(all.indexOf("Total")).every((name) => name === "Total"));
  await page.getByRole("searchbox").pressSequentially("jacket");
  assert.equal(await page.getByRole("searchbox").inputValue(), "jacket");
  assert.deepEqual((await names()).sort(), ["Story1/C4", "Story3/C1"]);
  assert.equal(await page.locator(".opens", { hasText: "wrap C300" }).count(), 0);
});

use("a new part takes the focus, and a shared fault keeps the case", "first", async (desk, page) => {
  await desk.field(FC).fill("4000");
  await desk.press("Go to field");
  assert.equal(await page.locator("#edited-case").inputValue(), "wrapped");
  await desk.press("Add jacket");
  await page.locator('[name="column.jacket.thickness"]:focus').fill("100");
  await desk.field(FC).fill("25");
  await page.locator(".fault", { hasText: /^concrete is missing/ }).waitFor();
});

use("a digitiser's bare numbers are named, and a schedule has the headers offered", "first", async (desk, page) => {
  await drop(desk, "bare.csv", "0, 0\n0.001, 5000\n0.002, 7500\n", /A test's curve/);
  await page.locator("dialog input").fill("strain, load kN");
  await page.keyboard.press("Enter");
  await desk.holds("columns: [strain, load kN]");
  await drop(desk, "headed.csv", "curvature,moment\n0,0\n0.01,500\n0.02,600\n", /A test's curve/);
  await desk.holds("headed.csv");
  assert.doesNotMatch(await desk.text(), /columns: /);
  await page.locator("[data-name^=measured] svg").press("End");
  await page.locator("#section-there svg").waitFor();
  await drop(desk, "rows.csv", "name,width,depth,fc\nA1,400,400,20\n", /name, width, depth and fc/);
  await desk.holds("rows.csv");
  assert.equal((await desk.rows()).at(-1)[0], "A1");
});

use("the overview draws the repaired column, and not the one before it", "stresses", async (_, page) => {
  assert.match(await page.locator("[data-name^=state] figcaption").textContent(), /as given/);
});
