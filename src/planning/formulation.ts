import { at } from "../common/lists";
import type { Case } from "../contract/contract";
import { plannedMarkets } from "../contract/terms";
import { TRADED } from "../contract/trades";
import { ProgramBuilder, type Program } from "../solver/program";
import { MOST_PROFIT, type Aim } from "./goals/aim";
import type { Decisions } from "./plan";
import { decisionsOf, flowsOf } from "./routes/flows";
import { allRoutes } from "./routes/listing";
import { Network, routeKey, type Route } from "./routes/network";
import { addCargo, type CargoVariables } from "./rules/cargo";
import { addLotTotals } from "./rules/lot-totals";
import { netOut, nettableOffers } from "./rules/netting";
import { tradesOf } from "./rules/offers";
import { addPartnerHoldings, addSlots, type Holding } from "./rules/slots";

/** A case under one aim. */
export interface Problem extends Case {
  readonly aim: Aim;
  /** Ours, and then the partner's where the aim has one. */
  readonly networks: readonly Network[];
  /** See rules/netting.ts. */
  readonly netted: ReadonlySet<number>;
  /** See rules/lot-totals.ts. */
  readonly totalsLots: boolean;
}

export function problemOf(planned: Case, aim: Aim): Problem {
  const { contract, settings } = planned;
  const ours = plannedMarkets(planned).map((market) => aim.bounds?.(market) ?? market);
  const sides = aim.partner === undefined ? [ours] : [ours, contract.partnerMarkets ?? []];
  const networks = sides.map((markets) => new Network(planned, markets));
  return {
    contract,
    settings,
    aim,
    networks,
    netted: nettableOffers(planned, aim),
    totalsLots: true,
  };
}

/** The model as it is written in docs/model.md, with no short cut. */
export function plainProblem(planned: Case): Problem {
  return { ...problemOf(planned, MOST_PROFIT), netted: new Set(), totalsLots: false };
}

/** The plain model, with every route. */
export function formulate(planned: Case): Formulation {
  const problem = plainProblem(planned);
  return formulateOver(problem, allRoutes(at(problem.networks, 0)) ?? []);
}

export interface Formulation {
  readonly program: Program;
  /** One per network. */
  readonly cargoes: readonly CargoVariables[];
  /** Every variable but the boxes. */
  readonly slotVariables: readonly number[];
  decisions(values: Float64Array): Decisions;
  /** The values that these decisions give their variables. */
  fixing(decisions: Decisions): Map<number, number>;
}

/** The model over these routes alone. It is `open` where more are to be added. */
export function formulateOver(
  problem: Problem,
  routes: readonly Route[],
  open = false,
): Formulation {
  const { aim, networks, netted, settings } = problem;
  const builder = new ProgramBuilder();
  const slots = addSlots(builder, problem, netted, aim.partner);
  if (problem.totalsLots) addLotTotals(builder, slots.lots, settings);
  const wholeBoxes = settings.boxes === "whole" && !aim.fractions;
  const carry = (side: number, prefix: string, held: readonly Holding[]): CargoVariables => {
    const network = at(networks, side);
    const own = routes.filter((route) => route.network === network);
    return addCargo(builder, { prefix, network, routes: own, held, wholeBoxes, open });
  };
  const ours = carry(0, "", slots.held);
  const theirs =
    aim.partner === undefined
      ? undefined
      : carry(1, "partner ", addPartnerHoldings(builder, problem, slots, aim.partner));
  const profit = [...ours.margin, ...slots.income];
  const program = builder.maximise(
    aim.objective({ program: builder, slots, ours, theirs, profit }),
  );
  const cargoes = theirs ? [ours, theirs] : [ours];
  const isBoxes = new Uint8Array(program.variables.length);
  for (const { carried } of cargoes) for (const term of carried.flat()) isBoxes[term[1]] = 1;

  return {
    program,
    cargoes,
    slotVariables: [...isBoxes.keys()].filter((variable) => !isBoxes[variable]),
    decisions: (values) =>
      decisionsOf(
        netOut(tradesOf(slots.offers, values), netted),
        cargoes.map(({ shipments }) =>
          shipments.map(({ route, boxes }) => ({ route, boxes: at(values, boxes) })),
        ),
      ),
    fixing(decisions) {
      const fixed = new Map<number, number>();
      slots.offers.forEach((offer, index) => {
        for (const kind of TRADED) fixed.set(offer[kind], at(decisions.trades, index)[kind]);
      });
      flowsOf(networks, decisions).forEach((flows, side) => {
        const carried = new Map(flows.map(({ route, boxes }) => [routeKey(route), boxes]));
        for (const { route, boxes } of at(cargoes, side).shipments) {
          fixed.set(boxes, carried.get(routeKey(route)) ?? 0);
        }
      });
      return fixed;
    },
  };
}
