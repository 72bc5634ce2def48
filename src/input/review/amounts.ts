import { at, sum } from "../../common/lists";
import { figure } from "../../common/numbers";
import type { Contract } from "../../contract/contract";
import { quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import { COLUMNS } from "../vocabulary/columns";
import type { Cargo } from "./markets";

/** No rate is so many times another in one trade, unless its currency or its decimal mark differs. */
const FAR_OFF = 50;
const RATES_SAMPLED = 200;
/** A quarter has thirteen weeks. */
const TOO_MUCH_CARGO = 12;
const LONG_PERIOD = /\b(q[1-4]|h[12]|[fc]y ?\d*|20\d\d|budget)\b/i;

/** Warns of figures whose size suggests a unit that nothing states. */
export function reviewAmounts(cargo: Cargo, contract: Contract, log: ProblemLog): void {
  reviewRates(cargo, log);
  reviewTotals(cargo, log);
  reviewPeriod(cargo, contract, log);
}

function reviewRates({ markets, rates }: Cargo, log: ProblemLog): void {
  const paying = markets.filter(({ market }) => market.revenue > 0);
  if (paying.length < 3 || !rates.has(COLUMNS.revenue)) return;
  if (paying.every(({ market }) => market.cost > market.revenue)) {
    const message = `Cost is above Revenue in every market, so no box pays. Check that both are per box, in one currency and to one scale.`;
    log.warning(rates.headerSpot(COLUMNS.revenue), message);
  }
  const step = Math.ceil(paying.length / RATES_SAMPLED);
  const sample = paying
    .filter((_, index) => index % step === 0)
    .map(({ market }) => market.revenue);
  const usual = at(
    sample.sort((a, b) => a - b),
    sample.length >> 1,
  );
  for (const { market, rateRow } of paying) {
    const isFar = market.revenue > usual * FAR_OFF || market.revenue < usual / FAR_OFF;
    if (!isFar && market.cost <= usual * FAR_OFF) continue;
    const [column, value] = isFar ? [COLUMNS.revenue, market.revenue] : [COLUMNS.cost, market.cost];
    const message = `${column.name} is ${figure(value)}, where a box usually earns about ${figure(usual)}. Check its currency and its decimal mark.`;
    log.warning(rates.spot(rateRow, column), message, "rates far from the others");
  }
}

/** "Total revenue" is usually all that one box earns, unless it is a whole multiple of the boxes. */
function reviewTotals({ markets, rates }: Cargo, log: ProblemLog): void {
  const claim = rates.flat.header.claims.find(({ column }) => column === COLUMNS.revenue);
  if (!claim || claim.alias || claim.unit.basis || !/\b(total|sum)\b/i.test(claim.text)) return;
  const several = markets.map(({ market }) => market).filter(({ max }) => max > 1);
  if (several.length < 2 || several.some(({ revenue, max }) => revenue % max !== 0)) return;
  const message = `${quoted(claim.text)} is read as money per box, but each figure is a multiple of its Max, as a total for all boxes would be. Give it per box, and say so in its header.`;
  log.warning(rates.headerSpot(COLUMNS.revenue), message);
}

/** "Forecast 2027" may be a week's cargo in that year, or the whole year's. */
function reviewPeriod(
  { markets, bounds }: Cargo,
  { lines, offers }: Contract,
  log: ProblemLog,
): void {
  const { header, remarks } = bounds.flat;
  const claim = header.claims.find(({ column }) => column === COLUMNS.max);
  if (!claim || claim.alias?.unit || bounds.units.unitOf(claim).period) return;
  const dated = [claim, ...remarks].find(({ text }) => LONG_PERIOD.test(text));
  if (!dated) return;
  const teu = sum(markets, ({ market }) => market.max * market.type.teu);
  const slots =
    sum(lines, ({ controlledSlots }) => controlledSlots) +
    sum(offers, ({ stated, currentIn }) => stated?.maxIn ?? currentIn);
  if (teu <= TOO_MUCH_CARGO * slots) return;
  const message = `Max is read as boxes a week, and adds up to ${figure(teu)} TEU against ${figure(slots)} slots. If ${quoted(dated.text)} means a whole quarter or year, divide by its weeks. If not, put "per week" in the header.`;
  log.warning(bounds.headerSpot(COLUMNS.max), message);
}
