export function printRow(name: string, ...cells: string[]): void {
  console.log(name.padEnd(26) + cells.map((cell) => cell.padStart(12)).join(""));
}

export function milliseconds(seconds: number): string {
  return `${Math.round(1000 * seconds).toLocaleString("en-US")} ms`;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(1)}×`;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

/** The benchmark goes on, and fails at the end. */
export function fail(message: string): void {
  console.error(`FAILED: ${message}`);
  process.exitCode = 1;
}

export function percent(fraction: number): string {
  return Number.isFinite(fraction) ? `${(100 * fraction).toFixed(3)}%` : "no plan";
}
