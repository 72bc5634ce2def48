import type { Case, Contract } from "../contract/contract";
import { legEnds, marketLabel } from "../contract/labels";
import { at, sum } from "../common/lists";
import { counted, figure, TOLERANCE } from "../common/numbers";
import { services } from "../contract/passages";
import { plannedMarkets } from "../contract/terms";
import { exchanges } from "../contract/trades";
import type { Explanation, FullLeg } from "./explanation";
import { carriedBoxes, heldSlots, legLoads } from "./loads";
import type { Goal, Outcome, Plan, Solve, Solved } from "./plan";
import { teuDayUnit } from "./teu-day-unit";

const NAMED_IN_SUMMARY = 3;
const NOTHING = { shortfalls: [], fullLegs: [], reachableTeuDays: [] };

/** For a case that is proven to have no plan. */
export async function explain(planned: Case, solve: Solve): Promise<Explanation> {
  const { teuDays, ...freeVolume } = planned.settings;
  const fixed = exchanges(planned) ? teuDays : undefined;
  const ask = (settings: Case["settings"], goal: Goal): Promise<Outcome> =>
    solve({ contract: planned.contract, settings: { ...settings, gap: 0 }, goal });

  if (fixed !== undefined) {
    const neighbours = await Promise.all([
      ask(freeVolume, { kind: "most-teu-days", atMost: fixed }),
      ask(freeVolume, { kind: "fewest-teu-days", atLeast: fixed }),
    ]);
    const reachable = neighbours.flatMap(({ plan }) => (plan ? [plan.teuDays] : []));
    if (reachable.length > 0) return unreachableVolume(planned.contract, fixed, reachable);
  }

  const least = await ask(planned.settings, { kind: "least-shortfall" });
  if (least.plan) return missedMinimums(planned, least);
  if (least.status === "infeasible" && fixed !== undefined) {
    const rest = await explain({ ...planned, settings: freeVolume }, solve);
    const volume = `No exchange comes to ${figure(fixed)} TEU-days, so leave TEU-days blank. That is not all.`;
    return { ...rest, summary: `${volume} ${rest.summary}` };
  }
  const summary =
    impossibleHoldings(planned) ??
    "No plan keeps every rule, and the cause was not found in time. Raise Time limit to learn it.";
  return { ...NOTHING, summary };
}

function unreachableVolume(contract: Contract, fixed: number, reachable: number[]): Explanation {
  const unit = teuDayUnit(contract);
  const cause = (): string => {
    if (unit && Math.abs(fixed / unit - Math.round(fixed / unit)) > TOLERANCE) {
      return `${figure(fixed)} is not a multiple of ${figure(unit)}, and with these cycle days every exchange is`;
    }
    if (reachable.every((volume) => volume < fixed)) {
      return "that is more than the slot limits and the minimums leave room for";
    }
    return reachable.every((volume) => volume > fixed)
      ? "that is too few to carry the minimums"
      : "no whole numbers of slots add up to it on both sides";
  };
  const nearest = reachable.map(figure).join(" or ");
  return {
    ...NOTHING,
    reachableTeuDays: reachable,
    summary: `No plan exchanges ${figure(fixed)} TEU-days: ${cause()}. Set TEU-days to ${nearest}, the nearest that can be reached, or leave it blank.`,
  };
}

function missedMinimums(planned: Case, { plan, status }: Solved): Explanation {
  const { contract } = planned;
  const markets = plannedMarkets(planned);
  const carried = carriedBoxes(contract, plan);
  const teuOf = ({ market, boxes }: { market: number; boxes: number }): number =>
    boxes * at(markets, market).type.teu;
  const shortfalls = markets
    .map(({ min }, market) => ({ market, boxes: min - at(carried, market) }))
    .filter(({ boxes }) => boxes > 0)
    .sort((a, b) => teuOf(b) - teuOf(a));
  const fullLegs = legsInTheWay(contract, plan, shortfalls);

  const cuts = someOf(shortfalls, ({ market, boxes }) => {
    const { min, ...short } = at(markets, market);
    return `${marketLabel(short)} from ${figure(min)} to ${figure(min - boxes)}`;
  });
  const legs = someOf(fullLegs, ({ line, leg, resources }) => {
    const route = at(contract.lines, line);
    const lacking = resources.some((name) => name !== "space") ? ` (${resources.join(", ")})` : "";
    return `${route.name} ${legEnds(route, leg).join(" → ")}${lacking}`;
  });
  const boxes = counted(
    sum(shortfalls, (short) => short.boxes),
    "box",
    "boxes",
  );
  const summary = [
    `The minimums cannot all be carried: ${counted(shortfalls.length, "market falls", "markets fall")} short by ${boxes} (${figure(sum(shortfalls, teuOf))} TEU) a week.`,
    ...(fullLegs.length > 0 ? [`There is no room on ${legs}.`] : []),
    `The smallest cure${status === "optimal" ? "" : " found"} is to lower Min: ${cuts}.`,
  ].join(" ");
  return { ...NOTHING, summary, shortfalls, fullLegs };
}

/** The legs on which one more box of a short market would not fit. */
function legsInTheWay(
  contract: Contract,
  plan: Plan,
  shortfalls: Explanation["shortfalls"],
): FullLeg[] {
  const short = shortfalls.map(({ market }) => at(contract.markets, market));
  const waiting = contract.lines.map(({ rotation }) => rotation.map((): number[] => []));
  for (const { line, market, passage } of services(contract.lines, short)) {
    for (const leg of passage) at(at(waiting, line), leg).push(market);
  }
  return legLoads(contract, plan).flatMap(({ line, leg, uses }) => {
    const resources = uses
      .filter(({ resource, used, available }) =>
        at(at(waiting, line), leg).some(
          (market) => used + resource.perBox(at(short, market)) > available + TOLERANCE,
        ),
      )
      .map(({ resource }) => resource.name);
    return resources.length > 0 ? [{ line, leg, resources }] : [];
  });
}

/** A current contract can leave a line with fewer than no slots, or more than the ship has. */
function impossibleHoldings({ contract, settings }: Case): string | undefined {
  if (settings.model !== "current") return undefined;
  const today = contract.offers.map(({ currentIn, currentOut }) => ({
    in: currentIn,
    out: currentOut,
    purchased: 0,
    sold: 0,
  }));
  const faults = heldSlots(contract, today).flatMap((held, line) => {
    const { name, shipCapacity = Infinity } = at(contract.lines, line);
    if (held < 0) {
      return `The current contract gives out ${counted(-held, "slot")} more than you have on ${name}. Lower Current out or raise Controlled slots.`;
    }
    if (held <= shipCapacity) return [];
    return `The current contract holds ${figure(held)} slots on ${name}, whose ships carry ${figure(shipCapacity)}. Lower Current in or raise Ship capacity.`;
  });
  return faults.length > 0 ? faults.join(" ") : undefined;
}

function someOf<T>(items: readonly T[], label: (item: T) => string): string {
  const named = items.slice(0, NAMED_IN_SUMMARY).map(label);
  const others = items.length - named.length;
  return [...named, ...(others > 0 ? [`and ${figure(others)} more`] : [])].join("; ");
}
