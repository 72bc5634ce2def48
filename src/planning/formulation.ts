import { at } from "../common/lists";
import { plannedMarkets } from "../contract/terms";
import { ProgramBuilder, times, type Program, type Term } from "../solver/program";
import { addCargo, type CargoVariables } from "./cargo-rules";
import type { Market, SlotTrade } from "../contract/contract";
import type { DealGoal, Decisions, Shipment, SolveRequest } from "./plan";
import { addPartnerHoldings, addSlots, type SlotVariables } from "./slot-rules";

const TRADED = ["in", "out", "purchased", "sold"] as const;

export interface Formulation {
  readonly program: Program;
  /** Every variable but the boxes. */
  readonly slotVariables: readonly number[];
  decisions(values: Float64Array): Decisions;
  /** The values that these decisions give their variables. */
  fixing(decisions: Decisions): Map<number, number>;
}

/** The model as it is written in docs/model.md. For `netted` lines, see netting.ts. */
export function formulate(
  request: SolveRequest,
  netted: ReadonlySet<number> = new Set(),
): Formulation {
  const { contract, goal } = request;
  const builder = new ProgramBuilder();
  const slots = addSlots(builder, request, netted);
  const markets = marketsFor(request);
  const cargo = addCargo(builder, contract.lines, { prefix: "", markets, held: slots.held });
  const profit = [...cargo.margin, ...slots.income];
  const finish = (objective: readonly Term[], partnerCargo?: CargoVariables): Formulation =>
    formulationOf(builder.maximise(objective), slots, cargo, partnerCargo);

  switch (goal?.kind) {
    case undefined:
    case "nearest":
    case "nearest-cargo":
    case "floor-rates":
      return finish(profit);
    case "few-purchases":
      builder.atMost(
        "most bought",
        slots.offers.map(({ purchased }) => [1, purchased]),
        goal.atMost,
      );
      return finish(profit);
    case "least-shortfall":
      return finish(
        cargo.shipments.map(({ market, boxes }) => [at(markets, market).type.teu, boxes]),
      );
    case "most-teu-days":
      if (goal.atMost !== undefined) builder.atMost("most TEU-days", slots.teuDays, goal.atMost);
      return finish(slots.teuDays);
    case "fewest-teu-days":
      builder.atLeast("fewest TEU-days", slots.teuDays, goal.atLeast);
      return finish(times(-1, slots.teuDays));
    case "deal": {
      const theirs = addCargo(builder, contract.lines, {
        prefix: "partner ",
        markets: contract.partnerMarkets ?? [],
        held: addPartnerHoldings(builder, request, slots, goal.partner),
      });
      return finish(neitherSideLoses(builder, goal, profit, theirs.margin), theirs);
    }
  }
}

function formulationOf(
  program: Program,
  slots: SlotVariables,
  cargo: CargoVariables,
  partnerCargo?: CargoVariables,
): Formulation {
  const boxes = new Set(
    [...cargo.shipments, ...(partnerCargo?.shipments ?? [])].map((one) => one.boxes),
  );
  return {
    program,
    slotVariables: [...program.variables.keys()].filter((variable) => !boxes.has(variable)),
    decisions: (values) => ({
      trades: tradesOf(slots, values),
      allocation: allocationOf(cargo, values),
      ...(partnerCargo && { partnerAllocation: allocationOf(partnerCargo, values) }),
    }),
    fixing: ({ trades, allocation, partnerAllocation = [] }) =>
      new Map([
        ...slots.offers.flatMap((offer, index) =>
          TRADED.map((kind) => [offer[kind], at(trades, index)[kind]] as const),
        ),
        ...boxesOf(cargo, allocation),
        ...(partnerCargo ? boxesOf(partnerCargo, partnerAllocation) : []),
      ]),
  };
}

export function tradesOf({ offers }: SlotVariables, values: Float64Array): SlotTrade[] {
  return offers.map((offer) => ({
    in: at(values, offer.in),
    out: at(values, offer.out),
    purchased: at(values, offer.purchased),
    sold: at(values, offer.sold),
  }));
}

/** A question about what is possible turns on the minimums alone. */
function marketsFor(request: SolveRequest): readonly Market[] {
  const markets = plannedMarkets(request);
  const kind = request.goal?.kind;
  if (kind === undefined || kind === "deal" || kind === "few-purchases") return markets;
  return markets.map((market) => ({
    ...market,
    min: kind === "least-shortfall" ? 0 : market.min,
    max: market.min,
  }));
}

/** Adds the floors of a deal, and gives its objective. */
function neitherSideLoses(
  program: ProgramBuilder,
  { maximise, ourFloor, partnerFloor }: DealGoal,
  ours: readonly Term[],
  theirs: readonly Term[],
): readonly Term[] {
  if (ourFloor !== undefined) program.atLeast("our floor", ours, ourFloor);
  if (partnerFloor !== undefined) program.atLeast("partner floor", theirs, partnerFloor);
  return { ours, theirs, joint: [...ours, ...theirs] }[maximise];
}

function allocationOf({ shipments }: CargoVariables, values: Float64Array): Shipment[] {
  return shipments
    .filter(({ boxes }) => at(values, boxes) !== 0)
    .map(({ line, market, boxes }) => ({ line, market, boxes: at(values, boxes) }));
}

function boxesOf(
  { shipments }: CargoVariables,
  allocation: readonly Shipment[],
): [number, number][] {
  const carried = new Map(
    allocation.map(({ line, market, boxes }) => [`${line} ${market}`, boxes]),
  );
  return shipments.map(({ line, market, boxes }) => [boxes, carried.get(`${line} ${market}`) ?? 0]);
}
