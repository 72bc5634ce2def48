import { at } from "../../common/lists";
import type { Link, Network, Route } from "./network";
import { runningTotals, startOf } from "./ruler";

/** Per resource of a network, and then per leg. None is negative, and Infinity closes a line. */
export type LegPrices = readonly Float64Array[];

/** What a box pays for the room that it takes, and for changing ship. */
export class Tariff {
  private readonly totals: readonly Float64Array[];
  /** The resources that have a price anywhere. */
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

  /** The same for markets whose boxes pay alike. */
  classOf(market: number): string {
    return this.priced.map((resource) => at(this.network.uses, resource)[market]).join();
  }

  ride(link: Link, market: number): number {
    const start = startOf(this.network, link);
    let price = 0;
    for (const resource of this.priced) {
      const use = this.network.uses[resource]?.[market];
      const totals = this.totals[resource];
      if (!use || !totals) continue;
      const landed = totals[start + link.legs] ?? 0;
      price += use * (landed === Infinity ? landed : landed - (totals[start] ?? 0));
    }
    return price;
  }

  route({ market, rides, hubCost }: Route): number {
    let price = this.hubWeight * hubCost;
    for (const link of rides) price += this.ride(link, market);
    return price;
  }
}
