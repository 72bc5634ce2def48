import { at, groupBy, sum } from "../../common/lists";
import type { Case, Hub, Line, Market } from "../../contract/contract";
import { changesOfShip } from "../../contract/hubs";
import { stretchFinder, type Stretch } from "../../contract/passages";
import { RESOURCES, type Resource } from "../../contract/resources";
import { rideFinder } from "../../contract/rides";
import type { Ride } from "../plan";

/** A ride that the network offers. */
export interface Link extends Ride, Stretch {
  readonly id: number;
}

/** One way to carry a market's boxes: a chain of rides, joined at hubs. */
export interface Route {
  readonly network: Network;
  readonly market: number;
  readonly rides: readonly Link[];
  /** Per box, for all its changes of ship. */
  readonly hubCost: number;
}

/** One carrier's markets, and the rides that their boxes can take. */
export class Network {
  readonly lines: readonly Line[];
  readonly hubs: ReadonlyMap<string, Hub>;
  readonly changes: number;
  /** Those that some line limits. */
  readonly resources: readonly Resource[];
  /** Per resource, and then per market: what one box uses. */
  readonly uses: readonly Float64Array[];
  /** The legs of all lines are numbered through. The last entry is their count. */
  readonly firstLeg: readonly number[];
  readonly links: readonly Link[];
  private readonly byPair = new Map<string, Map<string, Link[]>>();

  constructor(
    planned: Case,
    readonly markets: readonly Market[],
  ) {
    const { lines, hubs = [] } = planned.contract;
    this.lines = lines;
    this.changes = changesOfShip(planned);
    this.hubs = new Map(this.changes > 0 ? hubs.map((hub) => [hub.port, hub]) : []);
    this.resources = RESOURCES.filter((resource) =>
      lines.some((line) => resource.perSlot(line) !== undefined),
    );
    this.uses = this.resources.map((resource) =>
      Float64Array.from(markets, (market) => resource.perBox(market)),
    );
    let legs = 0;
    this.firstLeg = [0, ...lines.map(({ rotation }) => (legs += rotation.length))];
    this.links = linksOf(planned, markets);
    for (const [from, leaving] of groupBy(this.links, (link) => link.from)) {
      this.byPair.set(
        from,
        groupBy(leaving, (link) => link.to),
      );
    }
  }

  get legCount(): number {
    return at(this.firstLeg, this.lines.length);
  }

  between(from: string, to: string): readonly Link[] {
    return this.byPair.get(from)?.get(to) ?? [];
  }

  /** The rides from a port, by where they go. */
  leaving(port: string): ReadonlyMap<string, readonly Link[]> {
    return this.byPair.get(port) ?? new Map();
  }

  route(market: number, rides: readonly Link[]): Route {
    let hubCost = 0;
    for (let i = 1; i < rides.length; i++) hubCost += this.hubs.get(at(rides, i).from)?.cost ?? 0;
    return { network: this, market, rides, hubCost };
  }

  /** The route that a plan describes, if this network has it. */
  find(market: number, rides: readonly Ride[]): Route | undefined {
    const links = rides.flatMap(({ line, from, to }) =>
      this.between(from, to).filter((link) => link.line === line),
    );
    return links.length === rides.length ? this.route(market, links) : undefined;
  }

  /** The legs that a route sails, numbered through. A leg that it sails twice comes twice. */
  legsOf({ rides }: Route): number[] {
    const sailed: number[] = [];
    for (const { line, load, legs } of rides) {
      const first = at(this.firstLeg, line);
      const calls = at(this.firstLeg, line + 1) - first;
      for (let step = 0; step < legs; step++) sailed.push(first + ((load + step) % calls));
    }
    return sailed;
  }
}

/** What one box earns on a route. */
export function marginOn({ network, market, hubCost }: Route): number {
  const { revenue, cost } = at(network.markets, market);
  return revenue - cost - hubCost;
}

/** The same for the same route of a network. */
export function routeKey({ market, rides }: Route): string {
  return `${market} ${rides.map(({ id }) => id).join(" ")}`;
}

export function distinct(routes: readonly Route[]): Route[] {
  return [...groupBy(routes, ({ network }) => network).values()].flatMap((own) => [
    ...new Map(own.map((route) => [routeKey(route), route])).values(),
  ]);
}

/** The size of a program over these routes. */
export function legsIn(routes: readonly Route[]): number {
  return sum(routes, ({ rides }) => sum(rides, ({ legs }) => legs));
}

function linksOf(planned: Case, markets: readonly Market[]): Link[] {
  const ridesOn = rideFinder(planned, markets);
  const links: Link[] = [];
  planned.contract.lines.forEach((loop, line) => {
    const stretchOf = stretchFinder(loop);
    for (const pair of ridesOn(loop.rotation)) {
      const stretch = stretchOf(pair);
      if (!stretch) continue;
      const { load, legs, days } = stretch;
      links.push({
        id: links.length,
        line,
        from: pair.origin,
        to: pair.destination,
        load,
        legs,
        days,
      });
    }
  });
  return links;
}
