import { legEnds } from "../contract/labels";
import { sum } from "../common/lists";
import { figure } from "../common/numbers";
import { passageFinder, type PortPair, portPairs, type Loop } from "../contract/passages";
import type { Column, Table } from "./table";

/** Larger spills are known to leave Excel on the web at #BUSY!. */
const MOST_CELLS = 200_000;
const MOST_COLUMNS = 16_000;

/** Its message is for the user. */
export class TooLargeToSpill extends Error {}

/** A rotation that was given as text has no name. */
export type NamedLoop = Loop & { readonly name?: string };

/**
 * α with its labels: a row per port pair, and a column per line and leg. With no markets, the rows
 * are all the pairs that the loops serve.
 */
export function alphaTable(loops: readonly NamedLoop[], markets?: readonly PortPair[]): Table {
  const pairs = distinctPairs(loops, markets);
  const finders = loops.map((loop) => ({ loop, passageOf: passageFinder(loop) }));
  return {
    columns: [
      { header: "Origin", format: "text" },
      { header: "Destination", format: "text" },
      ...loops.flatMap(legColumns),
    ],
    rows: pairs.map((pair) => [
      pair.origin,
      pair.destination,
      ...finders.flatMap(({ loop, passageOf }) => {
        const passage = new Set(passageOf(pair));
        return loop.rotation.map((_, leg) => (passage.has(leg) ? 1 : 0));
      }),
    ]),
  };
}

function legColumns(loop: NamedLoop): Column[] {
  const prefix = loop.name ? `${loop.name}: ` : "";
  return loop.rotation.map((_, leg) => ({
    header: prefix + legEnds(loop, leg).join(" → "),
    format: "number",
  }));
}

/** Refuses as soon as the matrix outgrows the limit, without listing the rest. */
function distinctPairs(loops: readonly Loop[], markets?: readonly PortPair[]): PortPair[] {
  const columns = 2 + sum(loops, ({ rotation }) => rotation.length);
  const pairs = new Map<string, PortPair>();
  for (const pair of markets ?? servedPairs(loops)) {
    pairs.set(JSON.stringify([pair.origin, pair.destination]), pair);
    if (columns > MOST_COLUMNS || pairs.size * columns > MOST_CELLS) {
      const remedy = loops.length > 1 ? "Ask for one line" : "Give a shorter range of markets";
      throw new TooLargeToSpill(
        `The α matrix is too large to spill: the most is ${figure(MOST_CELLS)} cells. ${remedy}.`,
      );
    }
  }
  return [...pairs.values()];
}

function* servedPairs(loops: readonly Loop[]): Generator<PortPair> {
  for (const loop of loops) yield* portPairs(loop);
}
