import { at } from "../../common/lists";
import { counted, figure } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { exchanges, todaysTrades } from "../../contract/trades";
import { withSettings } from "../../contract/variants";
import type { Explanation } from "../explanation";
import { heldSlots } from "../loads";
import type { Goal, Outcome, Solve } from "../plan";
import { missedMinimums } from "./minimums";
import { termsAtFault } from "./terms";
import { unreachableVolume } from "./volume";

const NOTHING = { shortfalls: [], fullLegs: [], reachableTeuDays: [] };

/** For a case that is proven to have no plan. A cause is named only once a solve has shown it. */
export async function explain(planned: Case, solve: Solve): Promise<Explanation> {
  const ask = (of: Case, goal: Goal, gap = 0): Promise<Outcome> =>
    solve({ ...withSettings(of, { gap }), goal });
  const hasPlan = (goal: Goal) => async (of: Case) => Boolean((await ask(of, goal, 1)).plan);

  const terms = await termsAtFault(planned, hasPlan({ kind: "most-teu-days" }));
  if (terms) return { ...NOTHING, summary: `${terms.cause} ${terms.cure} to get one.` };

  const fixed = exchanges(planned) ? planned.settings.teuDays : undefined;
  const freeVolume = withSettings(planned, { teuDays: undefined });
  if (fixed !== undefined) {
    const [below, above] = await Promise.all([
      ask(freeVolume, { kind: "most-teu-days", atMost: fixed }),
      ask(freeVolume, { kind: "fewest-teu-days", atLeast: fixed }),
    ]);
    if (below.plan ?? above.plan) {
      return { ...NOTHING, ...unreachableVolume(planned, fixed, below, above) };
    }
  }

  const least = await ask(planned, { kind: "least-shortfall" });
  if (least.plan) return { ...NOTHING, ...missedMinimums(planned, least) };
  if (least.status === "infeasible") {
    const andThen = async (first: string, cured: Case): Promise<Explanation> => {
      const rest = await explain(cured, solve);
      return { ...rest, summary: `${first} That is not all. ${rest.summary}` };
    };
    const ofSlots = await termsAtFault(planned, hasPlan({ kind: "least-shortfall" }));
    if (ofSlots) return andThen(`${ofSlots.cause} ${ofSlots.cure}.`, ofSlots.without);
    if (fixed !== undefined) {
      const volume = `No exchange comes to ${figure(fixed)} TEU-days, so leave TEU-days blank.`;
      return andThen(volume, freeVolume);
    }
  }
  const summary =
    impossibleHoldings(planned) ??
    "No plan keeps every rule, and the cause was not found in time. Raise Time limit to learn it.";
  return { ...NOTHING, summary };
}

/** A current contract can leave a line with fewer than no slots, or more than the ship has. */
function impossibleHoldings({ contract, settings }: Case): string | undefined {
  if (settings.model !== "current" || settings.proposal !== undefined) return undefined;
  const faults = heldSlots(contract, todaysTrades(contract)).flatMap((held, line) => {
    const { name, shipCapacity = Infinity } = at(contract.lines, line);
    if (held < 0) {
      return `The current contract gives out ${counted(-held, "slot")} more than you have on ${name}. Lower Current out or raise Controlled slots.`;
    }
    if (held <= shipCapacity) return [];
    return `The current contract holds ${figure(held)} slots on ${name}, whose ships carry ${figure(shipCapacity)}. Lower Current in or raise Ship capacity.`;
  });
  return faults.length > 0 ? faults.join(" ") : undefined;
}
