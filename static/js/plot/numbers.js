// Numbers on axes and in tooltips, written as the server writes them elsewhere.

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const minus = (text) => text.replace("-", "−");
const raised = (power) => [...String(power)].map((digit) => SUPERSCRIPTS[digit] ?? "⁻").join("");

const split = (value, digits) =>
  value
    .toExponential(digits - 1)
    .split("e")
    .map(Number);

export function scientific(value, digits = 6) {
  const [mantissa, power] = split(value, digits);
  return `${minus(String(mantissa))}×10${raised(power)}`;
}

/** At most this many significant digits. */
export function brief(value, digits = 6) {
  const [, power] = split(value, digits);
  const plain = value === 0 || (power >= -3 && power <= 6);
  return plain ? minus(String(Number(value.toPrecision(digits)))) : scientific(value, digits);
}

export function powerOfTen(value) {
  const power = Math.round(Math.log10(value));
  return Math.abs(power) <= 2 ? brief(value) : `10${raised(power)}`;
}

/** A tick of a linear axis, with as many decimals as its neighbours need. */
export function tick(value, ticks) {
  const gap = ticks.length > 1 ? Math.abs(ticks[1].value - ticks[0].value) : Math.abs(value);
  const largest = Math.max(...ticks.map((each) => Math.abs(each.value)));
  if (Math.abs(value) < gap / 1e6 || value === 0) return "0";
  if (largest < 1e-3 || largest >= 1e7) return brief(value, 8);
  return minus(value.toFixed(Math.min(20, Math.max(0, -Math.floor(Math.log10(gap) + 1e-6)))));
}

/** The value under a pixel, with no more digits than a pixel can tell. A pointer's is kept within the axis. */
export function typedAt(scale, pixel, within = true) {
  const exact = scale.getValueForPixel(pixel);
  const value = within ? Math.min(Math.max(exact, scale.min), scale.max) : exact;
  if (scale.type === "logarithmic") return Number(value.toPrecision(3));
  const grain = 10 ** Math.floor(Math.log10((scale.max - scale.min) / 100));
  return Number((Math.round(value / grain) * grain).toPrecision(12));
}
