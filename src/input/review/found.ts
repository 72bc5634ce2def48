import { sum } from "../../common/lists";
import { tidy } from "../../common/numbers";
import type { Contract, Market } from "../../contract/contract";
import { type HeaderAccount, IGNORE, type MeaningChoice, type Total } from "../account";
import { type Claim, claimName } from "../flatten/claims";
import { headingSpot } from "../flatten/header-checks";
import { type Grid, rangeSpot } from "../grid";
import type { FoundTable, TableName } from "../reading";
import type { InputTable } from "../tables/input-table";
import type { Opened } from "../tables/table-opener";
import { COLUMNS } from "../vocabulary/columns";
import { conversionOf } from "../vocabulary/quantities";
import { columnsIn } from "../vocabulary/schemas";
import { unitNamed } from "../vocabulary/units";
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
    return {
      ...headingSpot(view, heading),
      text: heading.text,
      status: statusOf(table.flat, heading),
      meaning: claim && claimName(claim),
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
  const conversion = JSON.stringify(conversionOf(unit, quantity));
  const { choices = [quantity.unit] } = quantity;
  const choice = choices.find(
    (text) =>
      JSON.stringify(conversionOf((quantity.choices && unitNamed(text)) ?? {}, quantity)) ===
      conversion,
  );
  const { scale, measure, basis, period } = unit;
  return (
    choice ??
    [scale && `× ${scale}`, measure, basis && `per ${basis}`, period && `per ${period}`]
      .filter(Boolean)
      .join(" ")
  );
}

const USUAL_SIZES = ["20", "40", "40HC", "45", "20RF", "40RF"];

function choicesOf(table: InputTable, typeNames: readonly string[]): MeaningChoice[] {
  const { schema, claims } = table.flat.header;
  const sideBySide = claims.flatMap(({ size }) => size ?? []);
  const sizes = table.has(COLUMNS.type)
    ? []
    : [...new Set([...sideBySide, ...(typeNames.length > 0 ? typeNames : USUAL_SIZES)])];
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

function totalsOf(name: TableName, table: InputTable, contract: Contract): Total[] {
  const { lines, offers, proposals = [], hubs = [], weeks = [] } = contract;
  const count = (label: string, items: readonly unknown[]): Total => ({
    label,
    value: items.length,
    unit: "",
  });
  const slots = (label: string, value: number): Total => ({ label, value, unit: "TEU a week" });
  const terms = [
    ...(table.has(COLUMNS.currentIn)
      ? [
          slots(
            "Current in",
            sum(offers, (offer) => offer.currentIn),
          ),
        ]
      : []),
    ...(table.has(COLUMNS.currentOut)
      ? [
          slots(
            "Current out",
            sum(offers, (offer) => offer.currentOut),
          ),
        ]
      : []),
    ...(table.has(COLUMNS.maxIn)
      ? [
          slots(
            "Max in",
            sum(offers, ({ stated }) => stated?.maxIn ?? 0),
          ),
        ]
      : []),
    ...(table.has(COLUMNS.maxOut)
      ? [
          slots(
            "Max out",
            sum(offers, ({ stated }) => stated?.maxOut ?? 0),
          ),
        ]
      : []),
  ];
  const markets = name.startsWith("Partner") ? (contract.partnerMarkets ?? []) : contract.markets;
  const teu = (boxes: (market: Market) => number): number =>
    tidy(sum(markets, (market) => boxes(market) * market.type.teu));
  const bounds = (): Total[] => [
    slots(
      "Min",
      teu(({ min }) => min),
    ),
    slots(
      "Max",
      teu(({ max }) => max),
    ),
  ];
  const totals: Partial<Record<TableName, () => Total[]>> = {
    Lines: () => [
      count("Lines", lines),
      slots(
        "Controlled slots",
        sum(lines, (line) => line.controlledSlots),
      ),
      ...terms,
    ],
    Offers: () => [count("Offers", offers), ...terms],
    Markets: () => [
      count("Markets", markets),
      ...(table.has(COLUMNS.max) ? bounds() : []),
      marginOf(markets),
    ],
    Bounds: bounds,
    Proposals: () => [count("Proposals", proposals)],
    Hubs: () => [count("Hubs", hubs)],
    Weeks: () => [
      count("Weeks", weeks),
      {
        label: "Mean",
        value: tidy(sum(weeks, ({ boxes }) => sum(boxes, (own) => own)) / (weeks.length || 1)),
        unit: "boxes a week",
      },
    ],
  };
  return totals[name.replace("Partner", "") as TableName]?.() ?? [];
}

/** The plain mean over the markets, which is what AVERAGE gives on the sheet. */
function marginOf(markets: readonly Market[]): Total {
  const value = tidy(sum(markets, ({ revenue, cost }) => revenue - cost) / (markets.length || 1));
  return { label: "Mean margin", value, unit: "per box" };
}
