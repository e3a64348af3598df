// The address after `#` says what is open: a study of the folder, an example, or the gallery.

import { call } from "./api.js";
import { Bench } from "./bench.js";
import { Draft } from "./draft.js";
import { addressOf, showGallery } from "./gallery.js";
import { reporting } from "./notices.js";

/** @import { Origin } from "./draft.js" */

/**
 * @param {URLSearchParams} wanted
 * @returns {Promise<Origin | null>}
 */
async function load(wanted) {
  const [name, example] = [wanted.get("study"), wanted.get("example")];
  if (name) return { name, example: null, ...(await call("open", { name })) };
  if (example) return { name: `${example}.yaml`, example, hash: null, ...(await call("example", { name: example })) };
  return null;
}

async function main() {
  window.onhashchange = () => location.reload();
  const start = await call("start", {});
  if (!location.hash && start.study) history.replaceState(null, "", addressOf("study", start.study));
  const origin = await load(new URLSearchParams(location.hash.slice(1))).catch((error) => {
    showGallery(start);
    throw error;
  });
  if (!origin) return showGallery(start);
  const draft = new Draft(start.folder, origin);
  draft.addEventListener("saved", () => {
    if (!draft.origin.example) history.replaceState(null, "", addressOf("study", draft.origin.name));
  });
  await new Bench(start, draft).start();
}

reporting(main)();
