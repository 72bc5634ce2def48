import { at } from "../../common/lists";
import type { Market } from "../../contract/contract";
import type { Link, Network, Route } from "./network";
import { runningTotals, startOf } from "./ruler";

/** Per resource of a network, and then per leg. None is negative, and Infinity closes a line. */
export type LegPrices = readonly Float64Array[];

/** What a box pays for the room that it takes, and for changing ship. */
export class Tariff {
  private readonly totals: readonly Float64Array[];
  /** Boxes that use the same of every resource that has a price pay the same. */
  private readonly priced: readonly number[];

  /** `hubWeight` is what a unit of the hubs' costs counts for, where profit is not the objective. */
  constructor(
    readonly network: Network,
    readonly legPrices: LegPrices = [],
    readonly hubWeight = 1,
  ) {
    this.totals = legPrices.map((perLeg) => runningTotals(network, perLeg));
    this.priced = [...legPrices.keys()].filter((i) => at(legPrices, i).some((price) => price > 0));
  }

  /** How much a market's box uses of each resource that has a price. */
  useOf(market: Market): number[] {
    return this.priced.map((resource) => at(this.network.resources, resource).perBox(market));
  }

  ride(link: Link, use: readonly number[]): number {
    const start = startOf(this.network, link);
    let price = 0;
    for (let i = 0; i < use.length; i++) {
      const totals = at(this.totals, this.priced[i] ?? 0);
      const landed = totals[start + link.legs] ?? 0;
      const perUnit = landed === Infinity ? landed : landed - (totals[start] ?? 0);
      if (use[i]) price += (use[i] ?? 0) * perUnit;
    }
    return price;
  }

  route({ market, rides, hubCost }: Route): number {
    const use = this.useOf(at(this.network.markets, market));
    return rides.reduce((price, link) => price + this.ride(link, use), this.hubWeight * hubCost);
  }
}
