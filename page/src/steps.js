// How a slider and the arrow keys move a typed number, which may carry its own unit.

/** @import { Key, Units } from "./api.js" */

/** @typedef {{value: number, unit: string, min: number, max: number, step: number}} Span */

/**
 * The span round a field's number, or null if it holds none.
 * @param {string} text
 * @param {Key} key
 * @param {Units} units
 * @returns {Span | null}
 */
export function spanOf(text, key, units) {
  const scale = key.scales?.[units];
  const [, digits, unit = ""] = /^\s*(-?(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?)([^\d,.][^,]*)?$/i.exec(text) ?? [];
  if (!scale || !digits) return null;
  const value = Number(digits);
  // The key's limits are in its own unit, and say nothing of a number in another.
  const [least, most] = unit.trim() ? [scale.min < 0 ? -Infinity : 0, Infinity] : [scale.min, scale.max];
  const size = Math.abs(value) || Math.min(most / 2, 100);
  // Layers and legs may be fractional, but are counted.
  const isCount = key.whole || (!scale.unit && Number.isInteger(value) && scale.max >= 100);
  const step = isCount ? 1 : 10 ** Math.floor(Math.log10(size / 10));
  const reach = isCount ? Math.max(Math.abs(value), 6) : size;
  const onStep = (/** @type {number} */ steps) => tidy(steps * step);
  const min = onStep(Math.ceil(tidy(Math.max(value - reach, least) / step)));
  const max = onStep(Math.floor(tidy(Math.min(value + reach, most) / step)));
  return min < max ? { value, unit, min, max, step } : null;
}

/**
 * Drops the noise of binary fractions.
 * @param {number} value
 */
export function tidy(value) {
  return Number(value.toPrecision(10));
}
