import { at, groupBy, sum } from "../../common/lists";
import { figure } from "../../common/numbers";
import { listedBriefly } from "../../common/phrases";
import {
  type Contract,
  type Proposal,
  type SlotTrade,
  SOLE_PARTNER,
} from "../../contract/contract";
import { todaysTrade } from "../../contract/trades";
import type { Row } from "../flatten/flatten";
import { quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import { COLUMNS } from "../vocabulary/columns";
import { didYouMean, labelKey, Labels } from "../vocabulary/spelling";
import type { InputTable } from "./input-table";

type Network = Pick<Contract, "lines" | "offers">;

interface Listed {
  readonly row: Row;
  readonly trade: SlotTrade;
}

/** In the order in which they first occur. An offer that a proposal does not list is as today. */
export function readProposals(table: InputTable, network: Network, log: ProblemLog): Proposal[] {
  const names = new Labels(log);
  const offerIn = offerFinder(table, network, log);
  const proposals = new Map<string, Map<number, Listed>>();
  for (const row of table.rows) {
    const [typed, offer, trade] = [
      table.label(row, COLUMNS.proposal),
      offerIn(row),
      readTrade(table, row),
    ];
    if (typed === undefined || offer === undefined) continue;
    const name = names.labelFor(typed, () => table.spot(row, COLUMNS.proposal));
    const listed = proposals.get(name) ?? new Map<number, Listed>();
    proposals.set(name, listed);
    const first = listed.get(offer);
    if (!first) listed.set(offer, { row, trade });
    else {
      const message = `${name} lists this line in ${table.spot(first.row, COLUMNS.line).place} too. Merge the two rows.`;
      log.error(table.spot(row, COLUMNS.line), message, "lines that a proposal lists twice");
    }
  }
  return [...proposals].map(([name, listed]) => {
    const trades = network.offers.map(
      (offer, index) => listed.get(index)?.trade ?? todaysTrade(offer),
    );
    refuseOverdrawnLines(table, { name, trades }, listed, network, log);
    return { name, trades };
  });
}

function readTrade(table: InputTable, row: Row): SlotTrade {
  return {
    in: table.whole(row, COLUMNS.in) ?? 0,
    out: table.whole(row, COLUMNS.out) ?? 0,
    purchased: table.whole(row, COLUMNS.purchased) ?? 0,
    sold: table.whole(row, COLUMNS.sold) ?? 0,
  };
}

/** Finds the offer that a row is about. Undefined, with an error, where there is not just one. */
function offerFinder(
  table: InputTable,
  { lines, offers }: Network,
  log: ProblemLog,
): (row: Row) => number | undefined {
  const lineNames = lines.map(({ name }) => name);
  const lineKeys = new Set(lineNames.map(labelKey));
  const byLine = groupBy(offers.keys(), (offer) => labelKey(at(lineNames, at(offers, offer).line)));
  // Terms in Lines have one partner, whatever the planner calls it.
  const isSole = offers.every(({ partner }) => partner === SOLE_PARTNER);

  return (row) => {
    const [line, partner] = [table.label(row, COLUMNS.line), table.text(row, COLUMNS.partner)];
    if (line === undefined) return undefined;
    const onLine = byLine.get(labelKey(line)) ?? [];
    const own = onLine.filter(
      (offer) =>
        isSole ||
        partner === undefined ||
        labelKey(at(offers, offer).partner) === labelKey(partner),
    );
    if (own.length === 1) return own[0];
    const partners = listedBriefly(
      onLine.map((offer) => at(offers, offer).partner),
      "or",
    );
    if (!lineKeys.has(labelKey(line))) {
      const message = `There is no line ${quoted(line)}.${didYouMean(line, lineNames)} Correct the name, or add the line to Lines.`;
      log.error(table.spot(row, COLUMNS.line), message, "proposals on an unknown line");
    } else if (own.length > 1) {
      const message = `Several partners have an offer on ${line}. Say under Partner whether this row is with ${partners}.`;
      log.error(
        table.spot(row, table.has(COLUMNS.partner) ? COLUMNS.partner : COLUMNS.line),
        message,
        "proposals that name no partner",
      );
    } else {
      const who = partner === undefined ? "No partner has an" : `${quoted(partner)} has no`;
      const message = `${who} offer on ${line}. Add a row for it to Offers${onLine.length > 0 ? `, or choose ${partners}` : ""}.`;
      log.error(
        table.spot(row, partner === undefined ? COLUMNS.line : COLUMNS.partner),
        message,
        "proposals with no offer",
      );
    }
    return undefined;
  };
}

function refuseOverdrawnLines(
  table: InputTable,
  { name, trades }: Proposal,
  listed: ReadonlyMap<number, Listed>,
  { lines, offers }: Network,
  log: ProblemLog,
): void {
  for (const [line, own] of groupBy(offers.keys(), (offer) => at(offers, offer).line)) {
    const rows = own.flatMap((offer) => listed.get(offer) ?? []);
    const blamed = rows.find(({ trade }) => trade.out + trade.sold > 0) ?? rows[0];
    const held =
      at(lines, line).controlledSlots +
      sum(own, (offer) => at(trades, offer).in + at(trades, offer).purchased);
    const parted = sum(own, (offer) => at(trades, offer).out + at(trades, offer).sold);
    if (!blamed || parted <= held) continue;
    const column = blamed.trade.out === 0 && blamed.trade.sold > 0 ? COLUMNS.sold : COLUMNS.out;
    const message = `${name} parts with ${figure(parted)} TEU on ${at(lines, line).name}, where you hold only ${figure(held)}. Lower ${column.name}.`;
    log.error(table.spot(blamed.row, column), message, "proposals with more slots than you hold");
  }
}
