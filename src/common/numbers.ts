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

const FIGURE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });

/** A number as messages show it: 19,250 or 337.5. */
export function figure(value: number): string {
  return FIGURE.format(value);
}

/** "1 box", "1,200 boxes". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}
