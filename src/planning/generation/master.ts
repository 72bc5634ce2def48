import { at } from "../../common/lists";
import type { Column, Engine, Relaxation, Vertex } from "../../solver/engine";
import { EPSILON, type Program } from "../../solver/program";
import type { Clock } from "../clock";
import { formulateOver, type Formulation, type Problem } from "../formulation";
import { routeKey, type Route } from "../routes/network";
import { RouteColumns } from "./columns";
import type { Sketch } from "./outline";

/** What a box that is only pretended costs, in the largest gains of a real one. */
const PENALTY = 1e3;
/** Of the objective. A route that could add less is not worth a column. */
const NEGLIGIBLE = 1e-11;

/** The relaxation's answer over the routes so far, and what its prices say of all the others. */
export interface Relaxed extends Sketch {
  /** Whether it keeps a minimum or a floor only by pretending. */
  readonly pretends: boolean;
}

export function withMaster<T>(
  problem: Problem,
  first: readonly Route[],
  engine: Engine,
  use: (master: Master) => T,
): T {
  const formulation = formulateOver(problem, first, true);
  return engine.withRelaxation(formulation.program, (relaxation) =>
    use(new Master(formulation, relaxation)),
  );
}

/** The linear program over some routes, which takes in those that its prices call for. */
class Master {
  private readonly columns: readonly RouteColumns[];
  /** Per network: its routes by their keys, each with its variable. */
  private readonly routes: Map<string, { route: Route; boxes: number }>[];
  /** The variables that the outline has too, in its order. */
  private readonly outlined: readonly number[];
  private readonly gains: number[];
  private readonly pretences: number[];

  constructor(
    readonly formulation: Formulation,
    private readonly relaxation: Relaxation,
  ) {
    const { program, cargoes } = formulation;
    this.columns = cargoes.map((cargo) => new RouteColumns(program, cargo));
    this.routes = cargoes.map(
      ({ shipments }) => new Map(shipments.map((one) => [routeKey(one.route), one])),
    );
    const routed = new Set(cargoes.flatMap(({ shipments }) => shipments.map(({ boxes }) => boxes)));
    this.outlined = [...program.variables.keys()].filter((variable) => !routed.has(variable));
    this.gains = program.variables.map(({ gain }) => gain);
    this.pretences = this.add(pretences(program, this.columns));
  }

  /** Adds routes until none is missing or time is up. */
  solve(clock: Clock): Relaxed | "infeasible" | "stopped" {
    let latest: Relaxed | undefined;
    while (clock.left > 0) {
      const vertex = this.relaxation.solve(clock.left);
      if (typeof vertex === "string") return latest ?? vertex;
      const { relaxed, missing } = this.price(vertex);
      latest = relaxed;
      if (missing.every((routes) => routes.length === 0)) break;
      missing.forEach((routes, side) => {
        const added = this.add(routes.map((route) => at(this.columns, side).columnOf(route)));
        routes.forEach((route, index) => {
          at(this.routes, side).set(routeKey(route), { route, boxes: at(added, index) });
        });
      });
    }
    return latest ?? "stopped";
  }

  private price({ values, duals }: Vertex): { relaxed: Relaxed; missing: Route[][] } {
    const objective = this.gains.reduce((total, gain, i) => total + gain * at(values, i), 0);
    const least = NEGLIGIBLE * Math.abs(objective);
    const flows = this.routes.map((own) =>
      [...own.values()].map(({ route, boxes }) => ({ route, boxes: at(values, boxes) })),
    );
    const prices = this.columns.map((columns) => columns.pricesAt(duals));
    let bound = objective;
    const missing = prices.map(({ tariff, worth, cheapest }, side) => {
      // A market could earn its Max on its best route. The bound rises by what it does not yet.
      const toGain = cheapest.map((best, market) => {
        const surplus = best ? at(worth, market) - best.price : 0;
        return Math.max(0, surplus) * at(tariff.network.markets, market).max;
      });
      for (const { route, boxes } of at(flows, side)) {
        const surplus = at(worth, route.market) - tariff.route(route);
        toGain[route.market] = at(toGain, route.market) - surplus * boxes;
      }
      return cheapest.flatMap((best, market) => {
        const isNew = best && !at(this.routes, side).has(routeKey(best.route));
        if (!isNew || at(toGain, market) <= least) return [];
        bound += at(toGain, market);
        return [best.route];
      });
    });
    const pretends = this.pretences.some((variable) => at(values, variable) > EPSILON);
    const slots = Float64Array.from(this.outlined, (variable) => at(values, variable));
    return {
      relaxed: { values: slots, objective, bound, pricedBound: bound, pretends, flows, prices },
      missing,
    };
  }

  private add(columns: readonly Column[]): number[] {
    this.relaxation.addVariables(columns);
    return columns.map(({ variable }) => this.gains.push(variable.gain) - 1);
  }
}

/**
 * The first routes may be too few for a minimum or a floor, and only a program that has a solution
 * has prices. So each such rule may be met by pretence, at a forbidding cost. Bounds still hold,
 * since that only adds to what is allowed.
 */
function pretences(program: Program, columns: readonly RouteColumns[]): Column[] {
  const gains = columns.flatMap(({ partsOfGains }) => partsOfGains);
  const gain = -PENALTY * gains.reduce((largest, one) => Math.max(largest, Math.abs(one)), 0) || -1;
  return [...new Set(columns.flatMap(({ rules }) => rules))].flatMap((rule): Column[] => {
    const { lower } = at(program.constraints, rule);
    return lower > 0 ? [{ variable: { lower: 0, upper: lower, gain }, terms: [[1, rule]] }] : [];
  });
}
