import type { Contract } from "../../contract/contract";
import { type HeaderAccount, IGNORE, type MeaningChoice } from "../account";
import { type Claim, claimName } from "../flatten/claims";
import { headingSpot } from "../flatten/header-checks";
import { type Grid, rangeSpot } from "../grid";
import type { FoundTable, TableName } from "../reading";
import type { InputTable } from "../tables/input-table";
import type { Opened } from "../tables/table-opener";
import { COLUMNS } from "../vocabulary/columns";
import { USUAL_TYPES } from "../vocabulary/container-codes";
import { isSameUnit } from "../vocabulary/quantities";
import { columnsIn } from "../vocabulary/schemas";
import { unitNamed } from "../vocabulary/units";
import { totalsOf } from "./totals";
import { statusOf } from "./unused-columns";

export function foundTable(table: TableName, grid: Grid, rows: number): FoundTable {
  return {
    table,
    ...rangeSpot(grid),
    reference: grid.source?.reference,
    rows,
    headers: [],
    choices: [],
    totals: [],
  };
}

/** A table as it was read. It has totals only where the whole contract could be read. */
export function accountOf(
  { name, grid, table, typeNames }: Opened,
  contract?: Contract,
): FoundTable {
  if (!table) return foundTable(name, grid, 0);
  const { header, body } = table.flat;
  const skipped = { label: "Totals skipped", value: body.totals.length, unit: "rows" };
  return {
    ...foundTable(name, grid, table.rows.length / header.layouts.length),
    headers: headersOf(table),
    choices: name === "Aliases" ? [] : choicesOf(table, typeNames),
    totals: [
      ...(contract ? totalsOf(name, table, contract) : []),
      ...(skipped.value > 0 ? [skipped] : []),
    ],
  };
}

function headersOf(table: InputTable): HeaderAccount[] {
  const { view, header } = table.flat;
  return header.headings.map((heading) => {
    const claim = header.claims.find(({ position }) => position === heading.position);
    const { place, area } = headingSpot(view, heading);
    return {
      place,
      area,
      text: heading.text,
      status: statusOf(table.flat, heading),
      meaning: claim && (claim.half === undefined ? claimName(claim) : COLUMNS.portPair.name),
      unit: claim && unitOf(table, claim),
      isAliased: heading.alias !== undefined,
    };
  });
}

/** The choice that converts alike, or else the unit in its own words. */
function unitOf(table: InputTable, claim: Claim): string | undefined {
  const { quantity } = claim.column;
  if (!quantity) return undefined;
  const unit = table.units.unitOf(claim);
  const { choices = [quantity.unit] } = quantity;
  const choice = choices.find((text) =>
    isSameUnit(unit, (quantity.choices && unitNamed(text)) ?? {}, quantity),
  );
  const { scale, measure, basis, period } = unit;
  return (
    choice ??
    [scale && `× ${scale}`, measure, basis && `per ${basis}`, period && `per ${period}`]
      .filter(Boolean)
      .join(" ")
  );
}

function choicesOf(table: InputTable, typeNames: readonly string[]): MeaningChoice[] {
  const { schema, claims } = table.flat.header;
  const sideBySide = claims.flatMap(({ size }) => size ?? []);
  const sizes = table.has(COLUMNS.type)
    ? []
    : [...new Set([...sideBySide, ...(typeNames.length > 0 ? typeNames : USUAL_TYPES)])];
  const choice = (meaning: string, { quantity }: Claim["column"]): MeaningChoice => ({
    meaning,
    units: quantity ? (quantity.choices ?? [quantity.unit]) : [],
  });
  const columns = columnsIn(schema);
  return [
    ...columns.map((column) => choice(column.name, column)),
    ...columns
      .filter(({ bySize }) => bySize)
      .flatMap((column) => sizes.map((size) => choice(`${column.name} ${size}`, column))),
    { meaning: IGNORE, units: [] },
  ];
}
