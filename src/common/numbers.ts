/** Binary fractions make 100 × 1.15 a hair under 115, and that must still count as 115. */
export const TOLERANCE = 1e-6;

export function roundDown(value: number): number {
  return Math.floor(value + TOLERANCE);
}

export function roundUp(value: number): number {
  // Adding 0 turns the −0 of a tiny negative into 0.
  return Math.ceil(value - TOLERANCE) + 0;
}

/** Drops the noise that adding up decimals leaves, as in 0.30000000000000004. */
export function tidy(value: number): number {
  return Number(value.toFixed(6)) + 0;
}

/** As `tidy`, for money, whose unit may be a million dollars or one dong. */
export function significant(value: number): number {
  return Number(value.toPrecision(13)) + 0;
}

/** A profit is exact to the cent up to a billion, and the engines' noise lies beyond that. */
const TRUSTED_DIGITS = 11;

/** Undefined where either figure is. The noise in their last digits is dropped, at any scale. */
export function difference(value?: number, from?: number): number | undefined {
  if (value === undefined || from === undefined) return undefined;
  const digits = Math.ceil(Math.log10(Math.max(Math.abs(value), Math.abs(from))));
  const decimals = Math.min(Math.max(0, TRUSTED_DIGITS - digits), 20);
  return Number((value - from).toFixed(decimals)) + 0;
}

const FIGURE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });

/** A number as messages show it: 19,250 or 337.5. */
export function figure(value: number): string {
  return FIGURE.format(value);
}

/** "1 box", "1,200 boxes". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}
