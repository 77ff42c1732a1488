/** Shown for a figure that does not apply. */
export const NONE = "–";

// One locale for all readers: 1.250 must never mean two things to two people in one meeting.
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const COST = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const PREFIXES = ["", "k", "M", "G", "T", "P"];

/**
 * @param {number} value
 * @param {number} [digits] significant ones, though a whole part is never rounded away
 */
export function figure(value, digits = 3) {
  if (Math.abs(value) >= 10 ** digits) return WHOLE.format(value);
  return String(Number(value.toPrecision(digits)));
}

/**
 * @param {number} bitsPerSecond
 * @param {number} digits
 * @returns {[string, string]} the number and its SI prefix
 */
function scaled(bitsPerSecond, digits) {
  let value = Number(bitsPerSecond.toPrecision(digits));
  let step = 0;
  for (; Math.abs(value) >= 1000 && step < PREFIXES.length - 1; step++) value /= 1000;
  return [figure(value, digits), PREFIXES[step]];
}

/**
 * @param {Api.Figure | undefined} bitsPerSecond
 * @param {number} [digits]
 */
export function rate(bitsPerSecond, digits = 3) {
  if (bitsPerSecond == null) return NONE;
  const [number, prefix] = scaled(bitsPerSecond, digits);
  return `${number}\u00a0${prefix}bit/s`;
}

/**
 * A capacity keeps a fourth digit, as in 2.488 Gbit/s.
 * @param {Api.Figure | undefined} bitsPerSecond
 */
export function capacity(bitsPerSecond) {
  return rate(bitsPerSecond, 4);
}

/**
 * A capacity that is needed, rounded up so that what is shown is enough.
 * @param {Api.Figure} bitsPerSecond
 */
export function need(bitsPerSecond) {
  if (!bitsPerSecond) return capacity(bitsPerSecond);
  const step = 10 ** (Math.floor(Math.log10(bitsPerSecond)) - 3);
  return capacity(Math.ceil(bitsPerSecond / step - 1e-9) * step);
}

/**
 * A rate as engineers say it, "100G", to as many digits as asked.
 * @param {number} bitsPerSecond
 * @param {number} [digits]
 */
export function shortRate(bitsPerSecond, digits = 4) {
  return scaled(bitsPerSecond, digits).join("");
}

/**
 * A fraction as a percentage. Only exactly 1 reads "100%", since full and nearly full differ.
 * @param {Api.Figure | undefined} fraction
 * @param {number} [digits]
 */
export function percent(fraction, digits = 3) {
  if (fraction == null) return NONE;
  if (fraction > 0 && fraction < 1e-6) return "<\u00a00.0001%";
  const text = figure(fraction * 100, digits);
  return text === "100" && fraction < 1 - 1e-12 ? `>\u00a0${digits > 2 ? 99.9 : 99}%` : `${text}%`;
}

/**
 * A share of time in terms of the busy hour: "3.6 seconds".
 * @param {number} fraction
 */
export function timeInAnHour(fraction) {
  const seconds = fraction * 3600;
  if (seconds < 0.1) return "less than a tenth of a second";
  return seconds < 120 ? `${figure(seconds, 2)} seconds` : `${figure(seconds / 60, 2)} minutes`;
}

/**
 * The factor by which a load may grow, as a change: "+35%".
 * @param {Api.Figure} factor
 */
export function growthRoom(factor) {
  if (factor == null) return NONE;
  if (factor < 1) return "None";
  return factor >= 10 ? `${figure(factor, 2)}×` : `+${Math.floor((factor - 1) * 100)}%`;
}

/** @param {number} value */
export const whole = (value) => WHOLE.format(value);

/** @param {number} value in whatever currency the modules are priced */
export const cost = (value) => COST.format(value);

/** @param {number} value */
export const compact = (value) => COMPACT.format(value);

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function counted(count, one, many = `${one}s`) {
  return `${whole(count)} ${count === 1 ? one : many}`;
}
