import type { Case } from "../contract/contract";
import { hasCurrentContract, partners } from "../contract/terms";
import type { DealGoal, Decisions, Outcome, Plan } from "../planning/plan";
import type { DealPoint, WinWinStudy } from "./results";
import {
  asToday,
  forCurve,
  provenIfAll,
  tracker,
  UnsuitableCase,
  withSettings,
  type StudyContext,
} from "./study";

const TRADE_OFF_POINTS = 7;

type Aim = Omit<DealGoal, "kind" | "partner">;

/** The exchange of greatest joint profit that leaves neither side worse off than today. */
export async function winWin(planned: Case, context: StudyContext): Promise<WinWinStudy> {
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
    name: "win-win",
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
  const best = await deal(exchange, { maximise: "joint", ...floors, fallback: asItIs });
  const fallback = best.plan ? decisionsOf(best.plan) : asItIs;
  // A floor on profit makes a hard program, so these points get longer than other curves' do.
  const onCurve = withSettings(forCurve(exchange), { timeLimit: planned.settings.timeLimit / 2 });
  const tradeOff = await tradeOffCurve(floors, (aim) => deal(onCurve, { fallback, ...aim }));
  if (!best.plan) return { ...known, status: best.status, tradeOff };
  const { trades, teuDays } = best.plan;
  const status = provenIfAll([ours, theirs, best]);
  return { ...known, ...dealPoint(best), status, gap: best.gap, teuDays, trades, tradeOff };
}

/** Our best profit as the partner's is raised in equal steps, from its baseline to its own best. */
async function tradeOffCurve(
  { ourFloor, partnerFloor }: { readonly ourFloor: number; readonly partnerFloor: number },
  deal: (aim: Aim) => Promise<Outcome>,
): Promise<DealPoint[]> {
  const [first, last] = await Promise.all([
    deal({ maximise: "ours", partnerFloor }),
    deal({ maximise: "theirs", ourFloor }),
  ]);
  const [least, most] = [first.plan?.partnerProfit, last.plan?.partnerProfit];
  if (least === undefined || most === undefined || most <= least) {
    return [first, last].map(dealPoint);
  }
  const fallback = last.plan && decisionsOf(last.plan);
  const between = await Promise.all(
    Array.from({ length: TRADE_OFF_POINTS - 2 }, (_, index) => {
      const share = (index + 1) / (TRADE_OFF_POINTS - 1);
      const floor = Math.floor(least + share * (most - least));
      return deal({ maximise: "ours", partnerFloor: floor, fallback });
    }),
  );
  return [first, ...between, last].map(dealPoint);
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
