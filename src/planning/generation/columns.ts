import { at } from "../../common/lists";
import type { Column } from "../../solver/engine";
import { evaluate, times, type Program, type Term } from "../../solver/program";
import { cheapestRoutes, type PricedRoute } from "../routes/cheapest";
import { marginOn, type Route } from "../routes/network";
import { Tariff } from "../routes/tariff";
import { timesSailed, type CargoVariables } from "../rules/cargo";

/** What the relaxation's prices mean for one carrier's routes. */
export interface Prices {
  readonly tariff: Tariff;
  /** Per market: what a box adds to the objective, before it pays for its route. */
  readonly gains: readonly number[];
  /** The same, after the prices of the rules that count it. */
  readonly worth: readonly number[];
  readonly cheapest: readonly (PricedRoute | undefined)[];
}

/** How a placeholder enters the objective, and the rules by their indexes. */
interface Entry {
  readonly gain: number;
  readonly terms: Term[];
}

/** Turns one carrier's routes into columns of an open program, and its prices into theirs. */
export class RouteColumns {
  private readonly perBox: readonly Entry[];
  private readonly perMargin: Entry;
  private readonly gains: readonly number[];

  constructor(
    { variables, constraints }: Program,
    private readonly cargo: CargoVariables,
  ) {
    if (!cargo.placeholders) throw new TypeError("The program is not open to more routes");
    const entries = new Map<number, Entry>();
    const entryOf = (variable: number): Entry => {
      const entry = { gain: at(variables, variable).gain, terms: [] };
      entries.set(variable, entry);
      return entry;
    };
    this.perBox = cargo.placeholders.boxes.map(entryOf);
    this.perMargin = entryOf(cargo.placeholders.margin);
    constraints.forEach(({ terms }, rule) => {
      for (const term of terms) entries.get(term[1])?.terms.push([term[0], rule]);
    });
    this.gains = this.worthAt(new Float64Array());
  }

  /** The rules that count boxes or margin, besides those of the legs. */
  get rules(): number[] {
    return [...this.perBox, this.perMargin].flatMap(({ terms }) => terms.map((term) => term[1]));
  }

  /** Every route's gain is a sum of these, or of their negatives. */
  get partsOfGains(): number[] {
    const atHubs = [...this.cargo.network.hubs.values()].map(
      ({ cost }) => cost * this.perMargin.gain,
    );
    return [...this.gains, ...atHubs];
  }

  columnOf(route: Route): Column {
    const { network, legRules } = this.cargo;
    const market = at(network.markets, route.market);
    const ofMargin = times(marginOn(route), this.perMargin.terms);
    const terms = [...at(this.perBox, route.market).terms, ...ofMargin];
    const sailings = timesSailed(route);
    network.uses.forEach((perMarket, kind) => {
      const use = at(perMarket, route.market);
      for (const [leg, count] of use === 0 ? [] : sailings) {
        const rule = at(at(legRules, kind), leg);
        if (rule >= 0) terms.push([count * use, rule]);
      }
    });
    return { variable: { lower: 0, upper: market.max, gain: this.gainOf(route) }, terms };
  }

  gainOf(route: Route): number {
    return at(this.perBox, route.market).gain + marginOn(route) * this.perMargin.gain;
  }

  pricesAt(duals: Float64Array): Prices {
    const { network, legRules } = this.cargo;
    const legPrices = legRules.map((rules) =>
      Float64Array.from(rules, (rule) => Math.max(0, duals[rule] ?? 0)),
    );
    const tariff = new Tariff(network, legPrices, Math.max(0, netGain(this.perMargin, duals)));
    return {
      tariff,
      gains: this.gains,
      worth: this.worthAt(duals),
      cheapest: cheapestRoutes(tariff),
    };
  }

  private worthAt(duals: Float64Array): number[] {
    const perMargin = netGain(this.perMargin, duals);
    return this.cargo.network.markets.map(
      ({ revenue, cost }, market) =>
        netGain(at(this.perBox, market), duals) + perMargin * (revenue - cost),
    );
  }
}

function netGain({ gain, terms }: Entry, duals: Float64Array): number {
  return gain - evaluate(terms, duals);
}
