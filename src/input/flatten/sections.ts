import { isBlankOrZero, quoted, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { COLUMNS } from "../vocabulary/columns";
import { kindOfBox } from "../vocabulary/container-codes";
import type { Header } from "./header";
import type { Body } from "./rows";
import type { View } from "./view";

/** A heading such as "REEFER CARGO". */
export interface Section {
  readonly row: number;
  readonly column: number;
  readonly kind: string;
}

/** The heading over each row, where all headings name kinds of box. Otherwise none says where it ends. */
export function kindsBySection(
  view: View,
  { schema, claims }: Header,
  { data, remarks }: Body,
  log: ProblemLog,
): Map<number, Section> {
  const byRow = new Map<number, Section>();
  if (
    !schema.optional.includes(COLUMNS.kind) ||
    claims.some(({ column }) => column === COLUMNS.kind)
  )
    return byRow;
  const headings = remarks.filter((row) => row < (data.at(-1) ?? 0));
  const sections = headings.flatMap((row) => sectionIn(view, row) ?? []);
  const special = sections.find(({ kind }) => kindOfBox(kind) === "special");
  if (!special || sections.length < headings.length) return byRow;

  let next = 0;
  for (const row of data) {
    while ((sections[next]?.row ?? Infinity) < row) next++;
    const section = sections[next - 1];
    if (section) byRow.set(row, section);
  }
  const message = `${quoted(view.cell(special.row, special.column))} gives the kind of box for the rows under it.`;
  log.note(view.spot(special.row, special.column), message);
  return byRow;
}

function sectionIn(view: View, row: number): Section | undefined {
  const [column, ...others] = view
    .columnsOf(row)
    .filter((own) => !isBlankOrZero(view.cell(row, own)));
  if (column === undefined || others.length > 0) return undefined;
  const kind = textOf(view.cell(row, column))
    .replace(/\b(cargo|containers|boxes|rates|volumes?|markets)\b|[^\p{L} ]/giu, "")
    .trim();
  return kind !== "" && kindOfBox(kind) ? { row, column, kind } : undefined;
}
