import { at } from "../../common/lists";
import { TOLERANCE } from "../../common/numbers";
import { NOISE } from "../../solver/program";
import type { Flow } from "../routes/flows";
import type { Network, Route } from "../routes/network";
import { timesSailed } from "../rules/cargo";

/** The room that is left on a carrier's legs, as boxes go on board. */
export class Hold {
  readonly carried: Float64Array;
  private readonly room: readonly Float64Array[];
  private readonly loaded = new Map<Route, number>();

  constructor(
    private readonly network: Network,
    held: readonly number[],
    private readonly wholeBoxes: boolean,
  ) {
    const { lines, markets, resources } = network;
    this.carried = new Float64Array(markets.length);
    this.room = resources.map((resource) =>
      Float64Array.from(
        lines.flatMap((line, index) => {
          const perSlot = resource.perSlot(line);
          return line.rotation.map(() =>
            perSlot === undefined ? Infinity : perSlot * at(held, index),
          );
        }),
      ),
    );
  }

  get flows(): Flow[] {
    return [...this.loaded].map(([route, boxes]) => ({ route, boxes }));
  }

  /** Per line: the slots that could be given up with all the boxes still on board. */
  get spareSlots(): number[] {
    const { lines, resources, firstLeg } = this.network;
    return lines.map((line, index) => {
      const spare = resources.flatMap((resource, kind) => {
        const perSlot = resource.perSlot(line);
        const legs = at(this.room, kind).subarray(at(firstLeg, index), at(firstLeg, index + 1));
        return perSlot ? Math.min(...legs) / perSlot : [];
      });
      return Math.floor(Math.min(...spare) + NOISE);
    });
  }

  boxesOn(route: Route): number {
    return this.loaded.get(route) ?? 0;
  }

  /** As many boxes as fit, up to `most` and to one of the market's bounds. */
  load(route: Route, upTo: "min" | "max", most: number): void {
    const market = at(this.network.markets, route.market);
    let boxes = Math.min(most, market[upTo] - at(this.carried, route.market));
    if (boxes < TOLERANCE) return;
    const uses = this.network.uses.map((perMarket) => perMarket[route.market] ?? 0);
    const sailings = timesSailed(route);
    uses.forEach((use, kind) => {
      const room = at(this.room, kind);
      if (use === 0) return;
      for (const [leg, count] of sailings)
        boxes = Math.min(boxes, (room[leg] ?? 0) / (count * use));
    });
    if (this.wholeBoxes) boxes = Math.floor(boxes + NOISE);
    if (boxes < TOLERANCE) return;
    uses.forEach((use, kind) => {
      const room = at(this.room, kind);
      for (const [leg, count] of sailings) room[leg] = (room[leg] ?? 0) - boxes * count * use;
    });
    this.carried[route.market] = at(this.carried, route.market) + boxes;
    this.loaded.set(route, this.boxesOn(route) + boxes);
  }
}
