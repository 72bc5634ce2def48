import { at, groupBy } from "../common/lists";
import { counted, figure, TOLERANCE } from "../common/numbers";
import type { Case, Offer, SlotTrade } from "../contract/contract";
import { offerLabel } from "../contract/labels";
import { purchasePrices, slotLimits, teuDaysOf } from "../contract/terms";
import { balances, changedOffers, TRADED } from "../contract/trades";
import { heldSlots } from "./loads";

/** Each limit, term and balance of ours that these slots break, as a sentence. */
export function breaches(planned: Case, trades: readonly SlotTrade[]): string[] {
  const { contract } = planned;
  const changed = new Set(changedOffers(contract, trades));
  const prices = purchasePrices(planned);
  return [
    ...ofBalance(planned, trades),
    ...contract.offers.flatMap((offer, index) =>
      [
        ...ofLimits(planned, offer, at(trades, index), prices[index]),
        ...ofTerms(planned, offer, at(trades, index), changed.has(index)),
      ].map((breach) => `${offerLabel(contract, offer)}: ${breach}.`),
    ),
    ...ofLines(planned, trades),
    ...ofWhole(planned, trades, changed.size),
  ];
}

/** Those of the sentences whose condition holds. */
function where(...checks: (readonly [broken: boolean, sentence: string])[]): string[] {
  return checks.filter(([broken]) => broken).map(([, sentence]) => sentence);
}

function ofBalance({ contract }: Case, trades: readonly SlotTrade[]): string[] {
  const all = balances(contract, trades);
  return all.flatMap(({ partner, teuDaysIn, teuDaysOut }) => {
    const surplus = teuDaysIn - teuDaysOut;
    if (Math.abs(surplus) < TOLERANCE) return [];
    const them = all.length > 1 ? partner : "the partner";
    const debt = surplus > 0 ? `you owe ${them}` : `${them} owes you`;
    return `The exchange does not balance: you take ${figure(teuDaysIn)} TEU-days and give ${figure(teuDaysOut)}, so ${debt} ${counted(Math.abs(surplus), "TEU-day")}.`;
  });
}

function ofLimits({ settings }: Case, offer: Offer, trade: SlotTrade, price?: number): string[] {
  const { maxIn, maxOut } = slotLimits(offer, settings);
  const [gained, parted] = [trade.in + trade.purchased, trade.out + trade.sold];
  const gainedAs = trade.purchased > 0 ? "in or bought" : "in";
  const partedAs = trade.sold > 0 ? "out or sold" : "out";
  return where(
    [gained > maxIn, `${figure(gained)} TEU ${gainedAs} is above the limit of ${figure(maxIn)}`],
    [parted > maxOut, `${figure(parted)} TEU ${partedAs} is above the limit of ${figure(maxOut)}`],
    [trade.purchased > 0 && price === undefined, "it buys slots that have no Purchase price"],
    [trade.sold > 0 && offer.salePrice === undefined, "it sells slots that have no Sale price"],
  );
}

function ofTerms({ settings }: Case, offer: Offer, trade: SlotTrade, changed: boolean): string[] {
  const { lotSize = 1 } = settings;
  const { keep = false, minIn = 0, minOut = 0 } = offer;
  const odd = TRADED.map((kind) => trade[kind]).find((slots) => slots % lotSize !== 0) ?? 0;
  return where(
    [keep && changed, "it differs from today, though Keep is set"],
    [trade.in < minIn, `${figure(trade.in)} TEU in is below Min in (${figure(minIn)})`],
    [trade.out < minOut, `${figure(trade.out)} TEU out is below Min out (${figure(minOut)})`],
    [changed && odd > 0, `${figure(odd)} TEU is not a multiple of Lot size (${figure(lotSize)})`],
  );
}

function ofLines({ contract }: Case, trades: readonly SlotTrade[]): string[] {
  const byLine = groupBy(trades.keys(), (offer) => at(contract.offers, offer).line);
  return heldSlots(contract, trades).flatMap((held, line) => {
    const { name, shipCapacity = Infinity } = at(contract.lines, line);
    const has = (kind: keyof SlotTrade): boolean =>
      (byLine.get(line) ?? []).some((offer) => at(trades, offer)[kind] > 0);
    return where(
      [held < 0, `it parts with ${counted(-held, "slot")} more than you have`],
      [
        held > shipCapacity,
        `you would hold ${figure(held)} TEU, and the ships carry only ${figure(shipCapacity)}`,
      ],
      [has("in") && has("out"), "slots are both taken in and given out"],
      [has("sold") && (has("in") || has("purchased")), "slots are both sold and taken or bought"],
    ).map((breach) => `${name}: ${breach}.`);
  });
}

function ofWhole(planned: Case, trades: readonly SlotTrade[], changes: number): string[] {
  const volume = teuDaysOf(planned.contract, (_, offer) => at(trades, offer).in);
  const { teuDays = volume, mostChanges = Infinity } = planned.settings;
  return where(
    [
      changes > mostChanges,
      `It makes ${counted(changes, "change")} to today's contract, and Most changes is ${figure(mostChanges)}.`,
    ],
    [
      Math.abs(volume - teuDays) >= TOLERANCE,
      `It takes in ${figure(volume)} TEU-days, and the setting TEU-days is ${figure(teuDays)}.`,
    ],
  );
}
