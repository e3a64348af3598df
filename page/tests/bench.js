// Times a keystroke in the first study's form, up to the frame that shows the new plots.

import { Desk, launch } from "./harness.js";

const [WARM_UP, EDITS] = [20, 200];

function timeEdit(value) {
  const box = document.getElementsByName("column.concrete.fc")[0];
  return new Promise((resolve) => {
    const started = performance.now();
    // A message that is posted in an animation frame arrives once that frame is painted.
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve(performance.now() - started);
    // One task redraws all the plots, so the first curve to move stands for them.
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => channel.port2.postMessage(null));
    });
    const figure = document.querySelector("[data-name=interaction]");
    observer.observe(figure, { subtree: true, childList: true, attributeFilter: ["d"] });
    box.value = value;
    box.dispatchEvent(new Event("input"));
  });
}

const [browser, desk] = [await launch(), new Desk()];
try {
  desk.run("new");
  const page = await desk.open(browser, "first.yaml");
  await desk.field("column.concrete.fc").focus();
  const times = [];
  for (let edit = 0; edit < WARM_UP + EDITS; edit++) {
    times.push(await page.evaluate(timeEdit, (26 + edit / 10).toFixed(1)));
    // A quick typist's pause, of no whole number of frames.
    await page.waitForTimeout(60 + (edit % 17));
  }
  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  const [median, high] = [0.5, 0.95].map((share) => sorted[Math.ceil(share * EDITS) - 1].toFixed(1));
  console.log(`From an edit to the redrawn plots, ${EDITS} edits: median ${median} ms, 95th percentile ${high} ms`);
} finally {
  await desk.close();
  await browser.close();
}
