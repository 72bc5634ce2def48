import { sum } from "../../common/lists";
import { figure } from "../../common/numbers";
import type { Contract, Market } from "../../contract/contract";
import { claimFor } from "../flatten/header";
import { quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { MarketRows } from "../tables/markets";
import type { Terms } from "../tables/offers";
import type { Column } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import type { Cargo } from "./markets";

/** No rate is so many times another in one trade, unless its currency or its decimal mark differs. */
const FAR_OFF = 50;
const DEAR_SLOT = 20;
const RATES_SAMPLED = 200;
/** A quarter has thirteen weeks. */
const TOO_MUCH_CARGO = 12;
const LONG_PERIOD = /\b(q[1-4]|h[12]|[fc]y ?\d*|20\d\d|budget|year)\b/i;

/** Warns of figures whose size suggests a unit that nothing states. */
export function reviewAmounts(cargo: Cargo, contract: Contract, log: ProblemLog): void {
  reviewRates(cargo, log);
  reviewTotals(cargo, COLUMNS.revenue, ({ revenue }) => revenue, log);
  reviewTotals(cargo, COLUMNS.cost, ({ cost }) => cost, log);
  reviewPeriod(cargo, contract, log);
}

function reviewRates({ markets, rates }: Cargo, log: ProblemLog): void {
  const paying = markets.filter(({ market }) => market.revenue > 0);
  if (paying.length < 3 || !rates.has(COLUMNS.revenue)) return;
  if (paying.every(({ market }) => market.cost > market.revenue)) {
    const message = `Cost is above Revenue in every market, so no box pays. Check that both are per box, in one currency and to one scale.`;
    log.warning(rates.headerSpot(COLUMNS.revenue), message);
  }
  const usual = usualRevenue(markets.map(({ market }) => market));
  const isShare = (value: number): boolean => value > 0 && value < 1 && usual > FAR_OFF;
  const share = [
    paying.every(({ market }) => isShare(market.cost)) && COLUMNS.cost,
    paying.every(({ market }) => isShare(market.revenue - market.cost)) && COLUMNS.contribution,
  ].find((column) => column && rates.has(column));
  if (share) {
    const message = `${share.name} is below 1 in every market, and is read as money per box. If it is a share of Revenue, multiply it out.`;
    log.warning(rates.headerSpot(share), message);
  }
  for (const { market, rateRow } of paying) {
    const isFar = market.revenue > usual * FAR_OFF || market.revenue < usual / FAR_OFF;
    if (!isFar && market.cost <= usual * FAR_OFF) continue;
    const [column, value] = isFar ? [COLUMNS.revenue, market.revenue] : [COLUMNS.cost, market.cost];
    const message = `${column.name} is ${figure(value)}, where a box usually earns about ${figure(usual)}. Check its currency and its decimal mark.`;
    log.warning(rates.spot(rateRow, column), message, "rates far from the others");
  }
}

/** The median of a sample of what boxes earn, or 0. */
function usualRevenue(markets: readonly Market[]): number {
  const step = Math.ceil(markets.length / RATES_SAMPLED);
  const sample = markets
    .filter(({ revenue }, index) => index % step === 0 && revenue > 0)
    .map(({ revenue }) => revenue)
    .sort((a, b) => a - b);
  return sample[sample.length >> 1] ?? 0;
}

/** A price for all the slots together, or for a year, is far above what any one could earn, and one for a day far below. */
export function reviewSlotPrices(
  { table, rows }: Terms,
  { markets }: Contract,
  log: ProblemLog,
): void {
  const usual = usualRevenue(markets);
  const prices = rows.flatMap(({ offer }) => offer.purchasePrice ?? []);
  const claim = claimFor(table.flat.header, COLUMNS.purchasePrice);
  if (
    claim &&
    !table.units.unitOf(claim).period &&
    prices.length > 1 &&
    prices.every((price) => price * DEAR_SLOT < usual)
  ) {
    const message = `Purchase price is at most ${figure(Math.max(...prices))}, where a box usually earns about ${figure(usual)}. If it is per day, multiply it by Cycle days. If not, put "per voyage" in its header.`;
    log.warning(table.headerSpot(COLUMNS.purchasePrice), message);
  }
  for (const { offer, row } of usual > 0 ? rows : []) {
    const { purchasePrice = 0, salePrice = 0 } = offer;
    const price = Math.max(purchasePrice, salePrice);
    if (price <= DEAR_SLOT * usual) continue;
    const column = price === purchasePrice ? COLUMNS.purchasePrice : COLUMNS.salePrice;
    const message = `${column.name} is ${figure(price)}, where a box usually earns about ${figure(usual)}. Check that it is for one TEU on one round voyage, in the currency of the rates.`;
    log.warning(table.spot(row, column), message, "slot prices far above the rates");
  }
}

/** Money that is always a whole multiple of the boxes is likely their total. */
function reviewTotals(
  { markets, rates }: Cargo,
  column: Column,
  amount: (market: Market) => number,
  log: ProblemLog,
): void {
  const claim = claimFor(rates.flat.header, column);
  if (!claim || claim.alias || rates.units.unitOf(claim).basis) return;
  const isMultiple = ({ market }: MarketRows): boolean =>
    market.max <= 1 ||
    (amount(market) % market.max === 0 && amount(market) >= FAR_OFF * market.max);
  if (!markets.every(isMultiple)) return;
  // A round rate is a multiple of any round volume, so those prove nothing unless it says "total".
  const isTotal = /\b(total|sum)\b/i.test(claim.text);
  const telling = markets.filter(({ market: { max } }) => max > 1 && (isTotal || 1000 % max !== 0));
  if (telling.length < 2) return;
  const message = `${quoted(claim.text)} is read as money per box, but each figure is a multiple of its Max, as a total for all boxes would be. Give it per box, and say so in its header.`;
  log.warning(rates.headerSpot(column), message);
}

/** "Forecast 2027" may be a week's cargo in that year, or the whole year's. */
function reviewPeriod(
  { markets, bounds }: Cargo,
  { lines, offers }: Contract,
  log: ProblemLog,
): void {
  const { header, remarks } = bounds.flat;
  const claim = claimFor(header, COLUMNS.max);
  if (!claim || claim.alias?.unit || bounds.units.unitOf(claim).period) return;
  const dated = [claim, ...remarks, ...header.headings].find(({ text }) => LONG_PERIOD.test(text));
  if (!dated) return;
  const teu = sum(markets, ({ market }) => market.max * market.type.teu);
  const slots =
    sum(lines, ({ controlledSlots }) => controlledSlots) +
    sum(offers, ({ stated, currentIn }) => stated?.maxIn ?? currentIn);
  if (teu <= TOO_MUCH_CARGO * slots) return;
  const message = `Max is read as boxes a week, and adds up to ${figure(teu)} TEU against ${figure(slots)} slots. If ${quoted(dated.text)} means a whole quarter or year, divide by its weeks. If not, put "per week" in the header.`;
  log.warning(bounds.headerSpot(COLUMNS.max), message);
}
