// Figures as planners word them. Each must read as the plain figure does, with no warning.
import { texts } from "./books";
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
