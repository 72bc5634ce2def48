import type { Contract } from "../../contract/contract";
import type { FlatTable } from "../flatten/flatten";
import { quoted } from "../grid";
import type { ProblemLog } from "../problem-log";
import { COLUMNS } from "../vocabulary/columns";
import type { UnreadColumn } from "./column-texts";

const COLD =
  /\b(reefers?|rf|refrigerated|frozen|chilled|temp(erature)?|set ?point)\b|°|℃|冷[藏冻凍]|リーファー/i;

/** Where plugs are limited and no type needs one, words of cold cargo may mark the rows that do. */
export function warnOfHiddenReefers(
  { view, header, remarks }: FlatTable,
  columns: readonly UnreadColumn[],
  { lines, markets }: Contract,
  log: ProblemLog,
): void {
  const isLimited = lines.some(({ plugsPer100Teu }) => plugsPer100Teu !== undefined);
  if (!isLimited || !header.schema.labels.includes(COLUMNS.origin)) return;
  if (markets.some(({ type }) => type.reefer)) return;
  const cold = [
    ...remarks,
    ...columns.flatMap(({ header: name, spot, texts, position }) => [
      ...(texts.size > 0 ? [{ ...spot, text: name }] : []),
      ...[...texts].map(([text, [row = 0]]) => ({ ...view.spot(row, position), text })),
    ]),
  ].find(({ text }) => COLD.test(text));
  if (!cold) return;
  const message = `${quoted(cold.text)} suggests reefers, but every box is planned as dry, and takes no plug. Give a reefer a type such as 40RF.`;
  log.warning({ place: cold.place, area: cold.area }, message);
}
