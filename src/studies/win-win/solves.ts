import { solveToday } from "../../answers/answer";
import { pointOf, provenIfAll } from "../../answers/point";
import { difference, significant } from "../../common/numbers";
import { type Case, SOLE_PARTNER } from "../../contract/contract";
import { hasCurrentContract } from "../../contract/terms";
import { todaysTrades } from "../../contract/trades";
import { atSlots } from "../../contract/variants";
import type { DealGoal, Decisions, Outcome, Solve } from "../../planning/plan";
import { trackedSolve } from "../shared/solves";
import { exactly, hurried, roughly } from "../shared/variants";
import type { Solving } from "../study";
import { chosenPartner, seenByPartner } from "./partner";
import type { DealPoint, WinWinStudy } from "./result";

const TRADE_OFF_POINTS = 7;

type Aim = Omit<DealGoal, "kind" | "partner">;

interface Deal extends DealPoint {
  readonly decisions?: Decisions;
}

/** The exchange of greatest joint profit that leaves neither side worse off than today. */
export async function solveWinWin(
  planned: Case,
  context: Solving<WinWinStudy>,
): Promise<WinWinStudy> {
  const partner = chosenPartner(planned) ?? SOLE_PARTNER;
  const solve = trackedSolve(context);
  const [ours, theirs] = await Promise.all([
    solveToday(planned, solve),
    solve(seenByPartner(planned, partner, todaysTrades(planned.contract))),
  ]);
  const known = {
    partner,
    baseline: hasCurrentContract(planned.contract) ? "current" : "none",
    ourBaseline: pointOf(ours),
    partnerBaseline: pointOf(theirs),
  } as const;
  if (!ours.plan || !theirs.plan) {
    const hopeless = ours.status === "infeasible" || theirs.status === "infeasible";
    return { ...known, status: hopeless ? "infeasible" : "stopped", tradeOff: [] };
  }
  const studyOf = (deal: Deal, tradeOff: readonly Deal[]): WinWinStudy => ({
    ...known,
    ...deal,
    status: deal.trades ? provenIfAll([ours, theirs, deal]) : deal.status,
    tradeOff,
  });

  const floors = { ourFloor: ours.plan.profit, partnerFloor: theirs.plan.profit };
  const asItIs = bothSides(ours.plan, theirs.plan);
  const joint = await findDeal(
    planned,
    partner,
    { maximise: "joint", ...floors, fallback: asItIs },
    solve,
  );
  if (joint.status === "infeasible") return studyOf(joint, []);
  if (joint.trades) context.onPartial?.(studyOf(joint, []));

  const fallback = joint.decisions ?? asItIs;
  const curve = await tradeOffCurve(floors, (aim) =>
    findDeal(roughly(planned), partner, { fallback, ...aim }, solve),
  );
  // Where the recommendation is not proven, a point of the trade-off may beat it.
  const [better] = curve
    .filter(({ ourProfit = -Infinity }) => ourProfit >= floors.ourFloor)
    .filter((deal) => joint.status !== "optimal" && jointProfit(deal) > jointProfit(joint))
    .sort((a, b) => jointProfit(b) - jointProfit(a));
  const best = better ? { ...better, status: "feasible" as const, gap: joint.gap } : joint;
  return studyOf(best, undominated(joint.trades ? [...curve, joint] : curve));
}

function jointProfit({ ourProfit = -Infinity, partnerProfit = -Infinity }: Deal): number {
  return ourProfit + partnerProfit;
}

function bothSides(ours: Decisions, theirs: Decisions): Decisions {
  return {
    trades: ours.trades,
    allocation: ours.allocation,
    transhipped: ours.transhipped,
    partnerAllocation: theirs.allocation,
    partnerTranshipped: theirs.transhipped,
  };
}

async function findDeal(planned: Case, partner: string, aim: Aim, solve: Solve): Promise<Deal> {
  const found = await solve({ ...planned, goal: { kind: "deal", partner, ...aim } });
  if (!found.plan) return { status: found.status };
  const { status, gap, plan } = found;
  const { trades, teuDays, profit, partnerProfit = 0 } = plan;
  // A side that only had a floor to keep may earn more in the same slots.
  const atLeast = (least: number, { plan: own }: Outcome): number =>
    Math.max(least, own?.profit ?? least);
  return {
    status,
    gap,
    trades,
    teuDays,
    decisions: plan,
    ourProfit:
      aim.maximise === "theirs"
        ? atLeast(profit, await solve(hurried(exactly(atSlots(planned, trades)))))
        : profit,
    partnerProfit:
      aim.maximise === "ours"
        ? atLeast(partnerProfit, await solve(hurried(seenByPartner(planned, partner, trades))))
        : partnerProfit,
  };
}

/** Our best profit as the partner's is raised in equal steps, from its baseline to its own best. */
async function tradeOffCurve(
  { ourFloor, partnerFloor }: { readonly ourFloor: number; readonly partnerFloor: number },
  deal: (aim: Aim) => Promise<Deal>,
): Promise<Deal[]> {
  const [first, last] = await Promise.all([
    deal({ maximise: "ours", partnerFloor }),
    deal({ maximise: "theirs", ourFloor }),
  ]);
  const room = difference(last.partnerProfit, first.partnerProfit) ?? 0;
  if (room <= 0) return [first, last];
  const between = await Promise.all(
    Array.from({ length: TRADE_OFF_POINTS - 2 }, (_, index) => {
      const share = (index + 1) / (TRADE_OFF_POINTS - 1);
      const floor = significant((first.partnerProfit ?? 0) + share * room);
      return deal({ maximise: "ours", partnerFloor: floor, fallback: last.decisions });
    }),
  );
  return [first, ...between, last];
}

/** In the order of the partner's profit, less each deal that another matches for both sides. */
function undominated(curve: readonly Deal[]): Deal[] {
  const lead = (a: Deal, b: Deal, side: "ourProfit" | "partnerProfit"): number =>
    difference(a[side], b[side]) ?? 0;
  const deals = curve
    .filter(({ trades }) => trades)
    .sort((a, b) => lead(a, b, "partnerProfit") || lead(a, b, "ourProfit"));
  return [
    ...deals.filter((deal, index) =>
      deals.slice(index + 1).every((later) => lead(deal, later, "ourProfit") > 0),
    ),
    ...curve.filter(({ trades }) => !trades),
  ];
}
