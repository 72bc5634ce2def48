// Figures as planners word them. Each must read as the plain figure does, with no warning.
import { MARKETS, read, texts, withCell } from "./books";
import { type Drawing, essence, HEADER, lines, LINES_HEADER, markets, readDrawn } from "./drawn";

const inLines = (from: string, to: string): Drawing => ({ Lines: lines().replace(from, to) });
const inMarkets = (from: string, to: string): Drawing => ({ Markets: markets().replace(from, to) });
const setting = (typed: string, plain: string): Drawing[] => [
  { Settings: typed },
  { Settings: plain },
];

test.each<Drawing[]>([
  [inLines("|14|", "|14 days (2 vsl)|")],
  [inLines("|14|", "|14-day|")],
  [inLines("|100|", "|100 (TEU)|")],
  [inLines("|100|", "|100 TEU @ 14t|")],
  [inLines("Controlled slots", "BSA (TEU @ 14t)")],
  [{ Lines: lines(`${LINES_HEADER}|Ship capacity`, "no limit") }],
  [{ Lines: lines(`${LINES_HEADER}|Slot price`, "not for sale") }],
  [inMarkets("710", "USD 710 all-in")],
  [inMarkets("710", "710 (USD)")],
  [{ Markets: `${markets()}\nTotal TEU|||||10|170` }],
  [inMarkets("Kobe|40", "Kobe|1x40'")],
  [inMarkets("Min|Max", "Min (T.E.U.)|Max (T.E.U.)"), inMarkets("Min|Max", "Min TEU|Max TEU")],
  [inMarkets("Origin|Destination", "1. Origin|Table1.Destination")],
  [inMarkets("Min|Max", "Floor|Ceiling\n---|---|---|---|---|---|---")],
  [
    { Lines: lines(`${LINES_HEADER}|Slot price per voyage`, "20", "25") },
    { Lines: lines(`${LINES_HEADER}|Slot price`, "20", "25") },
  ],
  [
    { Lines: lines(`${LINES_HEADER}|Nominal capacity|Effective capacity`, "900|800") },
    { Lines: lines(`${LINES_HEADER}|Ship capacity`, "800") },
  ],
  setting("Model|=|purchase", "Model|purchase"),
  [inMarkets("710", "USD 710/-")],
  [inMarkets("1250", "1250/40'")],
  [inMarkets("|0|30", "|none|30 x 40'")],
  [inMarkets("|2|40", "|2|ca. 40")],
  [{ Markets: markets().replace(/\|(200|300|180|280)\|/g, "|-$1|") }],
  [
    { Markets: `All rates per 40'\n${markets()}` },
    { Markets: markets(HEADER.replace(/Revenue|Cost/g, "$& per FEU")) },
  ],
  setting("Rate change|5% down", "Rate change|-5%"),
  setting("Demand change|up 95%", "Demand change|0.95"),
  setting("Most changes|no limit\nProposal|-", "Most changes|0"),
  setting("Setting|Default|Chosen\nModel|exchange|purchase", "Model|purchase"),
])("%j", async (...[drawing, plain]) => {
  const reading = await readDrawn(drawing);
  expect([...texts(reading), ...texts(reading, "warning")]).toEqual([]);
  expect(essence(reading.case!)).toEqual(essence((await readDrawn(plain)).case!));
});

test("two lines in a cell are not one figure", async () => {
  const reading = await read({ Markets: withCell(MARKETS, 1, 3, "620\n640") });
  expect(texts(reading)).toEqual([expect.stringMatching(/^Markets!D2: /)]);
});
