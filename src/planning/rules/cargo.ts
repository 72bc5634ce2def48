import { at, groupBy } from "../../common/lists";
import type { Market } from "../../contract/contract";
import { legEnds } from "../../contract/labels";
import type { ProgramBuilder, Term } from "../../solver/program";
import { marginOn, type Network, type Route } from "../routes/network";
import type { Holding } from "./slots";

/** One carrier's cargo, the routes that it may take, and the slots that it has for it. */
export interface Carrier {
  /** Sets its names apart from the other carrier's. */
  readonly prefix: string;
  readonly network: Network;
  readonly routes: readonly Route[];
  readonly held: readonly Holding[];
  readonly wholeBoxes: boolean;
  /** Whether more routes are to come. */
  readonly open: boolean;
}

/** x on one route. */
export interface RouteVariable {
  readonly route: Route;
  readonly boxes: number;
}

/**
 * Variables held at 0 that enter every rule and objective as one box of a market does, or as one
 * unit of margin. So they show how a route that comes later would, whatever the goal.
 */
export interface Placeholders {
  readonly boxes: readonly number[];
  readonly margin: number;
}

export interface CargoVariables {
  readonly network: Network;
  readonly shipments: readonly RouteVariable[];
  readonly held: readonly Holding[];
  readonly wholeBoxes: boolean;
  readonly margin: readonly Term[];
  /** Per market: its boxes over all routes. */
  readonly carried: readonly (readonly Term[])[];
  /** Per resource of the network, and then per leg: its constraint, or −1 where it has no limit. */
  readonly legRules: readonly Int32Array[];
  /** Present where more routes are to come. */
  readonly placeholders?: Placeholders;
}

export function addCargo(program: ProgramBuilder, carrier: Carrier): CargoVariables {
  const { network, held, wholeBoxes } = carrier;
  const shipments = boxesOnlyOnRoutes(program, carrier);
  const margin = shipments.map(({ route, boxes }): Term => [marginOn(route), boxes]);
  const carried = network.markets.map((): Term[] => []);
  for (const { route, boxes } of shipments) at(carried, route.market).push([1, boxes]);
  const placeholders = carrier.open ? addPlaceholders(program, margin, carried) : undefined;
  const legRules = cargoFitsEveryLeg(program, carrier, shipments);
  marketsStayWithinBounds(program, carrier, carried);
  return { network, shipments, held, wholeBoxes, margin, carried, legRules, placeholders };
}

/** Equation (7), as it is meant: a market's boxes go only by the routes that serve it. */
function boxesOnlyOnRoutes(
  program: ProgramBuilder,
  { prefix, network, routes, wholeBoxes }: Carrier,
): RouteVariable[] {
  return routes.map((route) => {
    const market = at(network.markets, route.market);
    const way = route.rides
      .map(({ line, from }, ride) => `${ride > 0 ? `${from} ` : ""}${at(network.lines, line).name}`)
      .join(" ");
    const name = `${prefix}boxes ${way} ${marketName(market)}`;
    return { route, boxes: program[wholeBoxes ? "integer" : "fraction"](name, 0, market.max) };
  });
}

function addPlaceholders(program: ProgramBuilder, margin: Term[], carried: Term[][]): Placeholders {
  const addTo = (terms: Term[]): number => {
    const variable = program.fraction("placeholder", 0, 0);
    terms.push([1, variable]);
    return variable;
  };
  return { margin: addTo(margin), boxes: carried.map(addTo) };
}

/** On each leg the boxes use no more than the slots held bring: equations (2) and (12). */
function cargoFitsEveryLeg(
  program: ProgramBuilder,
  { prefix, network, held }: Carrier,
  shipments: readonly RouteVariable[],
): Int32Array[] {
  const { lines, resources, uses, firstLeg, legCount } = network;
  const used = resources.map(() => Array.from({ length: legCount }, (): Term[] => []));
  for (const { route, boxes } of shipments) {
    const sailings = timesSailed(route);
    uses.forEach((perMarket, kind) => {
      const once: Term = [at(perMarket, route.market), boxes];
      if (once[0] === 0) return;
      for (const [leg, count] of sailings) {
        at(at(used, kind), leg).push(count === 1 ? once : [count * once[0], boxes]);
      }
    });
  }
  const rules = resources.map(() => new Int32Array(legCount).fill(-1));
  lines.forEach((line, index) => {
    resources.forEach((resource, kind) => {
      const perSlot = resource.perSlot(line);
      if (perSlot === undefined) return;
      const room: Term = [-perSlot, at(held, index).variable];
      line.rotation.forEach((_, call) => {
        const leg = at(firstLeg, index) + call;
        const name = `${prefix}${resource.name} ${line.name} ${call + 1} ${legEnds(line, call).join(" ")}`;
        at(rules, kind)[leg] = program.atMost(name, [...at(at(used, kind), leg), room], 0);
      });
    });
  });
  return rules;
}

/** Two rides on one line may sail the same leg, a week apart. */
export function timesSailed(route: Route): (readonly [leg: number, count: number])[] {
  const legs = route.network.legsOf(route);
  if (route.rides.length === 1) return legs.map((leg) => [leg, 1]);
  return [...groupBy(legs, (leg) => leg)].map(([leg, sailings]) => [leg, sailings.length]);
}

/** Over all routes, a market gets at least its Min and at most its Max: equations (8) and (9). */
function marketsStayWithinBounds(
  program: ProgramBuilder,
  { prefix, network }: Carrier,
  carried: CargoVariables["carried"],
): void {
  network.markets.forEach((market, index) => {
    const name = `${prefix}market ${marketName(market)}`;
    program.between(name, market.min, at(carried, index), market.max);
  });
}

function marketName({ origin, destination, type, customer }: Market): string {
  return `${origin} ${destination} ${type.name}${customer === undefined ? "" : ` ${customer}`}`;
}
