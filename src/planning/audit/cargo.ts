import { at, sum } from "../../common/lists";
import { significant } from "../../common/numbers";
import type { Case, Line, Market } from "../../contract/contract";
import { ridesOf, type Cargo } from "../cargo";
import type { Ride } from "../plan";
import { check, isCount, SLIVER } from "./check";

/** An engine's fractions are exact only to its tolerance, and a leg adds up many of them. */
const SLIVER_OF_FRACTIONS = 1e-5;

/** One carrier's boxes, with what they must fit. */
export interface Carriage {
  readonly markets: readonly Market[];
  readonly held: readonly number[];
  readonly cargo: Cargo;
  readonly wholeBoxes: boolean;
}

/** Gives the cargo's margin, after the cost of changing ship. */
export function auditCargo(planned: Case, { markets, held, cargo, wholeBoxes }: Carriage): number {
  const { lines } = planned.contract;
  const sliver = wholeBoxes ? SLIVER : SLIVER_OF_FRACTIONS;
  const loads = lines.map(({ rotation }) =>
    rotation.map(() => ({ teu: 0, tonnes: 0, reefers: 0 })),
  );
  const carried = markets.map(() => 0);
  let margin = 0;
  for (const shipment of cargo) {
    const { boxes } = shipment;
    const market = at(markets, shipment.market);
    check(wholeBoxes ? isCount(boxes) : boxes >= 0, "whole boxes");
    const rides = ridesOf(shipment, markets);
    const changes = auditChanges(planned, market, rides);
    let { days } = changes;
    for (const ride of rides) {
      const line = at(lines, ride.line);
      const legs = legsSailed(line, ride);
      check(legs.length > 0, `service by ${line.name}`);
      days += daysOf(line, legs);
      for (const leg of legs) {
        const load = at(at(loads, ride.line), leg);
        load.teu += boxes * market.type.teu;
        load.tonnes += boxes * market.tonnes;
        if (market.type.reefer) load.reefers += boxes;
      }
    }
    check(days <= (market.maxDays ?? Infinity) + SLIVER, "Max days");
    carried[shipment.market] = at(carried, shipment.market) + boxes;
    margin += boxes * (market.revenue - market.cost - changes.cost);
  }
  lines.forEach(({ name, tonnesPerTeu, plugsPer100Teu }, line) => {
    const slots = at(held, line);
    const fits = (used: number, perSlot?: number): boolean =>
      perSlot === undefined || used <= perSlot * slots + sliver;
    const plugsPerTeu = plugsPer100Teu === undefined ? undefined : plugsPer100Teu / 100;
    for (const { teu, tonnes, reefers } of at(loads, line)) {
      check(fits(teu, 1), `space on ${name}`);
      check(fits(tonnes, tonnesPerTeu), `weight on ${name}`);
      check(fits(reefers, plugsPerTeu), `plugs on ${name}`);
    }
  });
  markets.forEach(({ origin, destination, min, max }, index) => {
    const boxes = at(carried, index);
    const within = boxes >= min - sliver && boxes <= max + sliver;
    check(within, `the bounds of ${origin} to ${destination}`);
  });
  return significant(margin);
}

/** Checks that the rides join up, and gives what a box pays and waits at the hubs between them. */
function auditChanges(
  { contract: { hubs = [] }, settings }: Case,
  { origin, destination }: Market,
  rides: readonly Ride[],
): { cost: number; days: number } {
  const ports = [origin, ...rides.map(({ to }) => to)];
  const joined = rides.every(({ from }, ride) => from === ports[ride]);
  check(joined && ports.at(-1) === destination, "a route from origin to destination");
  check(new Set(ports).size === ports.length, "no port twice on a route");
  check(rides.length - 1 <= (settings.transhipments ?? 1), "Transhipments");
  const changedAt = ports.slice(1, -1).flatMap((port) => hubs.filter((hub) => hub.port === port));
  check(changedAt.length === rides.length - 1, "changes of ship at hubs alone");
  return { cost: sum(changedAt, ({ cost }) => cost), days: sum(changedAt, ({ days }) => days) };
}

/** Sails on from each call at the first port until the second comes, and keeps the quickest. */
function legsSailed(line: Line, { from, to }: Ride): number[] {
  const { rotation } = line;
  let best: number[] = [];
  let fewestDays = Infinity;
  if (!rotation.includes(to)) return best;
  rotation.forEach((port, load) => {
    if (port !== from) return;
    const legs: number[] = [];
    for (let call = load; rotation[call] !== to; call = (call + 1) % rotation.length) {
      legs.push(call);
    }
    const days = daysOf(line, legs);
    if (days < fewestDays - SLIVER) [best, fewestDays] = [legs, days];
  });
  return best;
}

function daysOf({ legDays }: Line, legs: readonly number[]): number {
  return sum(legs, (leg) => legDays?.[leg] ?? 1);
}
