import type { Contract, Proposal } from "../../contract/contract";
import { todaysTrade } from "../../contract/trades";
import { at } from "../../common/lists";
import { COLUMNS } from "../vocabulary/columns";
import { quoted, textOf } from "../grid";
import type { InputTable } from "./input-table";
import type { ProblemLog } from "../problem-log";
import { labelKey, Labels } from "../vocabulary/spelling";

export function readProposals(
  table: InputTable,
  { lines, offers }: Pick<Contract, "lines" | "offers">,
  log: ProblemLog,
): Proposal[] {
  const names = new Labels(log);
  const proposals = new Map<string, Proposal["trades"][number][]>();
  for (const row of table.rows) {
    const [typed, line] = [table.label(row, COLUMNS.proposal), table.label(row, COLUMNS.line)];
    if (typed === undefined || line === undefined) continue;
    const name = names.labelFor(typed, () => table.spot(row, COLUMNS.proposal));
    const partner = table.seemsBlank(row, COLUMNS.partner)
      ? ""
      : labelKey(textOf(table.cell(row, COLUMNS.partner)));
    const offer = offers.findIndex(
      (candidate) =>
        labelKey(at(lines, candidate.line).name) === labelKey(line) &&
        (partner === "" || labelKey(candidate.partner) === partner),
    );
    if (offer < 0) {
      log.error(table.spot(row, COLUMNS.line), `There is no offer on a line ${quoted(line)}.`);
      continue;
    }
    const trades = proposals.get(name) ?? offers.map(todaysTrade);
    trades[offer] = {
      in: table.whole(row, COLUMNS.in) ?? 0,
      out: table.whole(row, COLUMNS.out) ?? 0,
      purchased: table.whole(row, COLUMNS.purchased) ?? 0,
      sold: table.whole(row, COLUMNS.sold) ?? 0,
    };
    proposals.set(name, trades);
  }
  return [...proposals].map(([name, trades]) => ({ name, trades }));
}
