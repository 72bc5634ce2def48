import type { Line, Market } from "./contract";
import { at, groupBy } from "../common/lists";
import { TOLERANCE } from "../common/numbers";

/** The legs that a box stays on board for, in sailing order. α is 1 on these and 0 elsewhere. */
export type Passage = readonly number[];

export type Loop = Pick<Line, "rotation" | "legDays">;
export type PortPair = Pick<Market, "origin" | "destination">;

/** A passage in brief: from the call at which the box loads, so many legs on. */
export interface Stretch {
  readonly load: number;
  readonly legs: number;
  /** As many as the legs, where no days are given. */
  readonly days: number;
}

/**
 * Finds passages on one line: the fewest days, or legs where no days are given, and among equals
 * the one that loads earliest. There is none where the line lacks either port.
 */
export function stretchFinder(loop: Loop): (pair: PortPair) => Stretch | undefined {
  const { rotation, legDays } = loop;
  const calls = rotation.length;
  const callsAt = groupBy(rotation.keys(), (call) => at(rotation, call));
  // Time since the first call, over two laps, so that a passage may run past the last call.
  const elapsed = [0];
  for (let leg = 0; leg < 2 * calls; leg++) {
    elapsed.push(at(elapsed, leg) + (legDays?.[leg % calls] ?? 1));
  }

  return ({ origin, destination }) => {
    let best: Stretch | undefined;
    for (const load of callsAt.get(origin) ?? []) {
      for (const discharge of callsAt.get(destination) ?? []) {
        const legs = (discharge - load + calls) % calls;
        const days = at(elapsed, load + legs) - at(elapsed, load);
        // A leg of 0 days must not keep a box on board past its first chance to land.
        const landsSooner = load === best?.load && legs < best.legs;
        if (!best || days < best.days - TOLERANCE || landsSooner) best = { load, legs, days };
      }
    }
    return best;
  };
}

/** As `stretchFinder`, with the legs spelt out. */
export function passageFinder(loop: Loop): (pair: PortPair) => Passage | undefined {
  const stretchOf = stretchFinder(loop);
  return (pair) => {
    const stretch = stretchOf(pair);
    const calls = loop.rotation.length;
    return stretch && Array.from({ length: stretch.legs }, (_, i) => (stretch.load + i) % calls);
  };
}

/** Every ordered pair of different ports in a rotation. */
export function portPairs({ rotation }: Loop): PortPair[] {
  const ports = [...new Set(rotation)];
  return ports.flatMap((origin) =>
    ports.filter((port) => port !== origin).map((destination) => ({ origin, destination })),
  );
}
