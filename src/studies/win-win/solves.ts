import type { Case } from "../../contract/contract";
import { hasCurrentContract, partners } from "../../contract/terms";
import type { DealGoal, Decisions, Outcome, Plan } from "../../planning/plan";
import type { DealPoint, WinWinStudy } from "./result";
import { provenIfAll } from "../../answers/point";
import { tracker, type StudyContext } from "../../answers/progress";
import { asToday, withSettings } from "../../contract/variants";
import { forCurve } from "../shared/variants";
import { UnsuitableCase } from "../study";

const TRADE_OFF_POINTS = 7;

type Aim = Omit<DealGoal, "kind" | "partner">;

/** The exchange of greatest joint profit that leaves neither side worse off than today. */
export async function solveWinWin(planned: Case, context: StudyContext): Promise<WinWinStudy> {
  const partner = chosenPartner(planned);
  const baseline = hasCurrentContract(planned.contract) ? "current" : "none";
  const track = tracker(context);
  const today = asToday(planned, baseline);
  const [ours, theirs] = await Promise.all(
    [today, seenByPartner(today, partner)].map((side) =>
      track(context.solve(withSettings(side, { gap: 0 }))),
    ),
  );
  const known = {
    partner,
    baseline,
    ourBaseline: ours?.plan?.profit,
    partnerBaseline: theirs?.plan?.profit,
  } as const;
  if (!ours?.plan || !theirs?.plan) {
    const hopeless = ours?.status === "infeasible" || theirs?.status === "infeasible";
    return { ...known, status: hopeless ? "infeasible" : "stopped", tradeOff: [] };
  }

  const exchange = withSettings(planned, { model: "exchange" });
  const deal = (variant: Case, aim: Aim): Promise<Outcome> =>
    track(context.solve({ ...variant, goal: { kind: "deal", partner, ...aim } }));
  const floors = { ourFloor: ours.plan.profit, partnerFloor: theirs.plan.profit };
  const asItIs = { ...decisionsOf(ours.plan), partnerAllocation: theirs.plan.allocation };
  // A floor on profit makes a hard program, so unlike other curves' these points get the whole limit.
  const onCurve = withSettings(forCurve(exchange), { timeLimit: planned.settings.timeLimit });
  const curve = await tradeOffCurve(floors, (aim) => deal(onCurve, { fallback: asItIs, ...aim }));
  const [fairest] = curve
    .flatMap(({ plan }) =>
      plan && plan.profit >= floors.ourFloor && theirProfit(plan) >= floors.partnerFloor
        ? [plan]
        : [],
    )
    .sort((a, b) => b.profit + theirProfit(b) - a.profit - theirProfit(a));
  const fallback = fairest ? decisionsOf(fairest) : asItIs;
  const best = await deal(exchange, { maximise: "joint", ...floors, fallback });

  const tradeOff = undominated(best.plan ? [...curve, best] : curve).map(dealPoint);
  if (!best.plan) return { ...known, status: best.status, tradeOff };
  const { trades, teuDays } = best.plan;
  const status = provenIfAll([ours, theirs, best]);
  return { ...known, ...dealPoint(best), status, gap: best.gap, teuDays, trades, tradeOff };
}

/** Our best profit as the partner's is raised in equal steps, from its baseline to its own best. */
async function tradeOffCurve(
  { ourFloor, partnerFloor }: { readonly ourFloor: number; readonly partnerFloor: number },
  deal: (aim: Aim) => Promise<Outcome>,
): Promise<Outcome[]> {
  const [first, last] = await Promise.all([
    deal({ maximise: "ours", partnerFloor }),
    deal({ maximise: "theirs", ourFloor }),
  ]);
  if (!first.plan || !last.plan) return [first, last];
  const [least, most] = [theirProfit(first.plan), theirProfit(last.plan)];
  if (most <= least) return [first, last];
  const fallback = decisionsOf(last.plan);
  const between = await Promise.all(
    Array.from({ length: TRADE_OFF_POINTS - 2 }, (_, index) => {
      const share = (index + 1) / (TRADE_OFF_POINTS - 1);
      return deal({
        maximise: "ours",
        partnerFloor: Math.floor(least + share * (most - least)),
        fallback,
      });
    }),
  );
  return [first, ...between, last];
}

/** In the order of the partner's profit, less each deal that another matches for both sides. */
function undominated(curve: readonly Outcome[]): Outcome[] {
  const deals = curve
    .flatMap((outcome) => (outcome.plan ? [outcome] : []))
    .sort((a, b) => theirProfit(a.plan) - theirProfit(b.plan) || a.plan.profit - b.plan.profit);
  return [
    ...deals.filter(({ plan }, index) =>
      deals.slice(index + 1).every((later) => later.plan.profit < plan.profit),
    ),
    ...curve.filter(({ plan }) => !plan),
  ];
}

function theirProfit({ partnerProfit = 0 }: Plan): number {
  return partnerProfit;
}

function decisionsOf({ trades, allocation, partnerAllocation }: Plan): Decisions {
  return { trades, allocation, partnerAllocation };
}

function dealPoint({ status, plan }: Outcome): DealPoint {
  return { status, ourProfit: plan?.profit, partnerProfit: plan?.partnerProfit };
}

function chosenPartner({ contract, settings }: Case): string {
  if (!contract.partnerMarkets) {
    throw new UnsuitableCase(
      "The win-win study needs your estimate of the partner's cargo. Add the tables PartnerMarkets and PartnerBounds, laid out as Markets and Bounds.",
    );
  }
  if (contract.lines.every(({ partnerSlots }) => partnerSlots === undefined)) {
    throw new UnsuitableCase(
      "The win-win study needs the slots that the partner controls. Add a column Partner slots to Lines.",
    );
  }
  const everyone = partners(contract);
  const partner = settings.partner ?? (everyone.length === 1 ? everyone[0] : undefined);
  if (partner === undefined || !everyone.includes(partner)) {
    throw new UnsuitableCase(
      `Say whose cargo PartnerMarkets is: set Partner to one of ${everyone.join(", ")}.`,
    );
  }
  return partner;
}

/** The same contract from across the table. Our demand and rate changes are not the partner's. */
function seenByPartner({ contract, settings }: Case, partner: string): Case {
  return {
    contract: {
      lines: contract.lines.map((line) => ({
        ...line,
        controlledSlots: line.partnerSlots ?? 0,
        shipCapacity: undefined,
      })),
      markets: contract.partnerMarkets ?? [],
      offers: contract.offers
        .filter((offer) => offer.partner === partner)
        .map(({ line, currentIn, currentOut }) => ({
          partner,
          line,
          currentIn: currentOut,
          currentOut: currentIn,
        })),
    },
    settings: { ...settings, demandChange: 0, rateChange: 0 },
  };
}
