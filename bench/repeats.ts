import { at } from "../src/common/lists";

/** A short time is soon swayed by whatever else the machine does, or has just done. */
export const REPEATS = 3;

export function medianOf<T extends { readonly seconds: number }>(runs: readonly T[]): T {
  return at(
    [...runs].sort((a, b) => a.seconds - b.seconds),
    runs.length >> 1,
  );
}
