// The server's calls, and the shapes of what they take and give. Addresses are relative, so each
// carries the token that the page's own address has.

/**
 * @typedef {"SI" | "US"} Units
 * @typedef {(string | number)[]} Path
 *
 * @typedef {object} Scale What a key's numbers are in one system of units.
 * @property {string} unit
 * @property {number} min
 * @property {number} max
 * @property {string} range
 * @property {string | null} default
 *
 * @typedef {object} Key
 * @property {string} name
 * @property {string} label
 * @property {string} help
 * @property {"number" | "word" | "text" | "list" | "group" | "records" | "entries"} kind
 * @property {boolean} required
 * @property {string | null} default
 * @property {Record<Units, Scale> | null} scales
 * @property {boolean} whole
 * @property {string[]} words
 * @property {Key[]} keys
 * @property {string | null} shorthand
 * @property {string[][]} kinds
 * @property {[string, string[]][]} displaces
 *
 * @typedef {string | null | Value[] | Outline} Value
 * @typedef {{[name: string]: Value | undefined}} Outline A study's values as they were typed.
 * @typedef {{path: Path, text: string | null}} Edit Without a text, it removes the key.
 *
 * @typedef {{field: string, message: string, file: string | null, line: number | null, case: string | null}} Fault
 * @typedef {{name: string, text: string, example: string | null}} Source
 * @typedef {{label: string, name: string, source: Source, index: number}} Pin
 * @typedef {{index: number, name: string}} Case
 *
 * @typedef {object} Trace One series of a figure.
 * @property {string} label
 * @property {[number, number, string, string, number][]} points Pixels, values, and the place on its curve.
 * @property {{case: number, name: string} | null} curve
 * @typedef {{axes: [string, string], traces: Trace[]}} Readings
 *
 * @typedef {Record<string, string | number | boolean | null>} Varied What a table, a sweep or a sample gives.
 *
 * @typedef {object} Screen
 * @property {number} serial
 * @property {Units} units
 * @property {number} count
 * @property {Case[]} cases
 * @property {number | null} opened
 * @property {Case} subject
 * @property {Varied} varied
 * @property {{id: string, title: string}[]} tabs
 * @property {string} tab
 * @property {string} html
 * @property {string[]} charts The figures that have readings.
 *
 * @typedef {object} Start
 * @property {string} folder
 * @property {string | null} study
 * @property {string[]} studies
 * @property {{name: string, title: string, about: string}[]} examples
 * @property {Key} keys
 * @property {string[]} case_keys
 * @property {number} max_table_bytes
 *
 * @typedef {{text: string, hash: string}} Stored
 * @typedef {{client: string, source: Source, edits: Edit[], opened: number | null, edited: string | null, pins: Pin[], units: Units | null, tab: string}} Run
 *
 * @typedef {object} Calls
 * @property {[object, Start]} start
 * @property {[{name: string}, Stored]} open
 * @property {[{name: string}, {text: string}]} example
 * @property {[{text: string, edits: Edit[]}, {text: string, outline: Outline | null}]} edit
 * @property {[Run, {screen?: Screen, text?: string | null, fault?: Fault}]} run The text is that after any edits.
 * @property {[{client: string, serial: number}, {readings: Record<string, Readings> | null}]} readings
 * @property {[{client: string}, object]} stop
 * @property {[{client: string, name: string | null}, {hash: string | null, has_new_tables: boolean, done: number, total: number}]} status
 * @property {[{client: string, serial: number, case: number, curve: string, point: number}, {svg: string | null}]} section
 * @property {[{source: Source, hash: string | null}, {hash: string | null}]} save
 */

/** Tells this tab's runs from those of another. */
export const CLIENT = crypto.randomUUID();

/** The server has stopped, or another has taken its place. */
export class Unreachable extends Error {}

/** The server will not do it, and says why. */
export class Refused extends Error {}

/**
 * @param {string} name
 * @param {BodyInit} body
 * @param {Record<string, string>} headers
 */
async function post(name, body, headers = {}) {
  const response = await fetch(`api/${name}`, { method: "POST", body, headers }).catch(() => null);
  if (!response || response.status === 403) throw new Unreachable("The server has stopped.");
  if (!response.ok) throw new Refused(await response.text());
  return response;
}

/**
 * @template {keyof Calls} Name
 * @param {Name} name
 * @param {Calls[Name][0]} request
 * @returns {Promise<Calls[Name][1]>}
 */
export async function call(name, request) {
  const answer = await (await post(name, JSON.stringify(request))).json();
  if (answer.refused) throw new Refused(answer.refused);
  return answer;
}

/**
 * Copies a table into the study's folder, and returns the name that it has there.
 * @param {File} file
 * @param {string | null} example The one that is open.
 * @returns {Promise<string>}
 */
export async function upload(file, example) {
  // A header holds only ASCII, so the name goes as JSON with escapes.
  const escaped = (/** @type {string} */ unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const about = JSON.stringify({ name: file.name, example }).replace(/[^ -~]/g, escaped);
  const answer = await (await post("upload", file, { Table: about })).json();
  if (answer.refused) throw new Refused(answer.refused);
  return answer.name;
}

/**
 * @param {Source} source
 * @param {string} file One of a results folder, or `results.zip` for all.
 */
export async function download(source, file) {
  const response = await post("download", JSON.stringify({ client: CLIENT, source, file }));
  if (response.headers.get("Content-Type") === "application/json") throw new Refused((await response.json()).refused);
  return response.blob();
}
