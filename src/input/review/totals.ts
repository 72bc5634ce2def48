import { sum } from "../../common/lists";
import { tidy } from "../../common/numbers";
import type { Contract, Market, Offer } from "../../contract/contract";
import type { Total } from "../account";
import type { TableName } from "../reading";
import type { InputTable } from "../tables/input-table";
import type { Column } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";

const TERMS: readonly (readonly [Column, (offer: Offer) => number])[] = [
  [COLUMNS.currentIn, ({ currentIn }) => currentIn],
  [COLUMNS.currentOut, ({ currentOut }) => currentOut],
  [COLUMNS.maxIn, ({ stated }) => stated?.maxIn ?? 0],
  [COLUMNS.maxOut, ({ stated }) => stated?.maxOut ?? 0],
];

/** The figures of a table that a planner can check against their own. */
export function totalsOf(name: TableName, table: InputTable, contract: Contract): Total[] {
  const { lines, offers, proposals = [], hubs = [], weeks = [] } = contract;
  const terms = TERMS.filter(([column]) => table.has(column)).map(([column, amount]) =>
    slots(column.name, sum(offers, amount)),
  );
  const markets = name.startsWith("Partner") ? (contract.partnerMarkets ?? []) : contract.markets;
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
      ...(table.has(COLUMNS.max) ? boundsOf(markets) : []),
      marginOf(markets),
    ],
    Bounds: () => boundsOf(markets),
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

function count(label: string, items: readonly unknown[]): Total {
  return { label, value: items.length, unit: "" };
}

function slots(label: string, value: number): Total {
  return { label, value, unit: "TEU a week" };
}

function boundsOf(markets: readonly Market[]): Total[] {
  return [
    slots("Min", tidy(sum(markets, ({ min, type }) => min * type.teu))),
    slots("Max", tidy(sum(markets, ({ max, type }) => max * type.teu))),
  ];
}
