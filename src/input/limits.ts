/** Well above real use. Beyond these, input is refused before it can tie up Excel. */
export const LIMITS = {
  lines: 1_000,
  callsPerRotation: 500,
  /** In each of Markets and Bounds. */
  marketRows: 200_000,
  offers: 20_000,
  containerTypes: 500,
  scenarios: 200,
  weeks: 520,
  /** A ride is one line's passage between two ports that a market or a hub needs. */
  rides: 2_000_000,
  /** The rectangle that one table spans, blanks included. */
  cellsPerTable: 6_000_000,
  /** What is unpacked from an xlsx file, all parts together. */
  unpackedMegabytes: 400,
} as const;
