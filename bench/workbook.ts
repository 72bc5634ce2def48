import { at } from "../src/common/lists";
import type { Contract } from "../src/contract/contract";
import type { Sheet } from "../src/report/sheet";
import { writeXlsx } from "../src/xlsx/write";

type Columns<Row> = Record<string, (row: Row) => string | number | undefined>;

/** A generated contract as an xlsx file, with the columns that it has values for. */
export function workbookOf({ lines, offers, markets }: Contract): Uint8Array {
  return writeXlsx([
    sheetOf("Lines", lines, {
      Line: (line) => line.name,
      Rotation: (line) => line.rotation.join(" > "),
      "Cycle days": (line) => line.cycleDays,
      "Controlled slots": (line) => line.controlledSlots,
      "Tonnes per TEU": (line) => line.tonnesPerTeu,
      "Plugs per 100 TEU": (line) => line.plugsPer100Teu,
    }),
    sheetOf("Offers", offers, {
      Partner: (offer) => offer.partner,
      Line: (offer) => at(lines, offer.line).name,
      "Current in": (offer) => offer.currentIn,
      "Current out": (offer) => offer.currentOut,
      "Max in": (offer) => offer.stated?.maxIn,
      "Max out": (offer) => offer.stated?.maxOut,
      "Purchase price": (offer) => offer.purchasePrice,
    }),
    sheetOf("Markets", markets, {
      Origin: (market) => market.origin,
      Destination: (market) => market.destination,
      Type: (market) => market.type.name,
      Customer: (market) => market.customer,
      Revenue: (market) => market.revenue,
      Cost: (market) => market.cost,
      Tonnes: (market) => market.tonnes || undefined,
      Min: (market) => market.min,
      Max: (market) => market.max,
    }),
  ]);
}

function sheetOf<Row>(name: string, rows: readonly Row[], columns: Columns<Row>): Sheet {
  const used = Object.entries(columns).filter(([, cell]) =>
    rows.some((row) => cell(row) !== undefined),
  );
  const cells = rows.map((row) => used.map(([, cell]) => cell(row) ?? null));
  return { name, rows: [used.map(([header]) => header), ...cells], columnWidths: [], styles: [] };
}
