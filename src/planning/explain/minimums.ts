import { at, groupBy, sum } from "../../common/lists";
import { counted, figure, roundUp, TOLERANCE } from "../../common/numbers";
import type { Case } from "../../contract/contract";
import { legEnds, marketLabel } from "../../contract/labels";
import { plannedMarkets } from "../../contract/terms";
import { withSettings } from "../../contract/variants";
import type { Explanation, FullLeg } from "../explanation";
import { carriedBoxes, legLoads } from "../loads";
import type { Plan, Solved } from "../plan";
import { cheapestRoutes, marketsServed } from "../routes/cheapest";
import { allRoutes } from "../routes/listing";
import { Network } from "../routes/network";
import { Tariff } from "../routes/tariff";

const NAMED_IN_SUMMARY = 3;
/** Beyond so many legs on the routes of the short markets, each one's cheapest stands for all. */
const MOST_LEGS = 100_000;

type Shortfalls = Explanation["shortfalls"];

/** From the plan that misses the minimums by the fewest TEU. */
export function missedMinimums(
  planned: Case,
  { plan, status }: Solved,
): Omit<Explanation, "reachableTeuDays"> {
  const { contract } = planned;
  const markets = plannedMarkets(planned);
  const carried = carriedBoxes(contract, plan);
  const teuOf = ({ market, boxes }: Shortfalls[number]): number =>
    boxes * at(markets, market).type.teu;
  // Average boxes are rounded up to the hundredth that the summary shows, so that its cure works.
  const shortfalls = markets
    .map(({ min }, market) => {
      const boxes = roundUp(100 * (min - at(carried, market)) - 100 * TOLERANCE) / 100;
      return { market, boxes: Math.min(min, boxes) };
    })
    .filter(({ boxes }) => boxes > 0)
    .sort((a, b) => teuOf(b) - teuOf(a));
  const fullLegs = legsInTheWay(planned, plan, shortfalls);

  const cuts = someOf(shortfalls, ({ market, boxes }) => {
    const { min, ...short } = at(markets, market);
    return `${marketLabel(short)} from ${figure(min)} to ${figure(min - boxes)}`;
  });
  const legs = someOf(fullLegs, ({ line, leg, resources }) => {
    const loop = at(contract.lines, line);
    const lacking = resources.some((name) => name !== "space") ? ` (${resources.join(", ")})` : "";
    return `${loop.name} ${legEnds(loop, leg).join(" → ")}${lacking}`;
  });
  const boxes = counted(
    sum(shortfalls, (short) => short.boxes),
    "box",
    "boxes",
  );
  const summary = [
    `The minimums cannot all be carried: ${counted(shortfalls.length, "market falls", "markets fall")} short by ${boxes} (${figure(sum(shortfalls, teuOf))} TEU) a week.`,
    ...withNoRoute(planned, shortfalls),
    ...(fullLegs.length > 0 ? [`There is no room on ${legs}.`] : []),
    `The smallest cure${status === "optimal" ? "" : " found"} is to lower Min: ${cuts}.`,
  ].join(" ");
  return { summary, shortfalls, fullLegs };
}

/** Of the short markets that no route serves, and which limit on routes is to blame. */
function withNoRoute(planned: Case, shortfalls: Shortfalls): string[] {
  const short = shortfalls.map(({ market }) => at(planned.contract.markets, market));
  const untimed = short.map((market) => ({ ...market, maxDays: undefined }));
  const anyChanges = withSettings(planned, { transhipments: planned.contract.hubs?.length });
  const causes = [
    [marketsServed(planned, short), undefined],
    [marketsServed(planned, untimed), "within its Max days"],
    [marketsServed(anyChanges, untimed), "with as few changes of ship as Transhipments allows"],
    [short.map(() => true), "at all"],
  ] as const;
  const byCause = groupBy(short.keys(), (i) => causes.find(([served]) => served[i])?.[1]);
  return [...byCause].flatMap(([cause, unserved]) =>
    cause ? `No route serves ${someOf(unserved, (i) => marketLabel(at(short, i)))} ${cause}.` : [],
  );
}

/** The legs on which one more box of a short market would not fit. */
function legsInTheWay(planned: Case, plan: Plan, shortfalls: Shortfalls): FullLeg[] {
  const short = shortfalls.map(({ market }) => at(planned.contract.markets, market));
  const network = new Network(planned, short);
  const routes =
    allRoutes(network, MOST_LEGS) ??
    cheapestRoutes(new Tariff(network)).flatMap((best) => best?.route ?? []);
  const waiting = Array.from({ length: network.legCount }, () => new Set<number>());
  for (const route of routes) {
    for (const leg of network.legsOf(route)) at(waiting, leg).add(route.market);
  }
  return legLoads(planned.contract, plan).flatMap(({ line, leg, uses }, numberedThrough) => {
    const resources = uses
      .filter(({ resource, used, available }) =>
        [...at(waiting, numberedThrough)].some(
          (market) => used + resource.perBox(at(short, market)) > available + TOLERANCE,
        ),
      )
      .map(({ resource }) => resource.name);
    return resources.length > 0 ? [{ line, leg, resources }] : [];
  });
}

function someOf<T>(items: readonly T[], label: (item: T) => string): string {
  const named = items.slice(0, NAMED_IN_SUMMARY).map(label);
  const others = items.length - named.length;
  return [...named, ...(others > 0 ? [`and ${figure(others)} more`] : [])].join("; ");
}
