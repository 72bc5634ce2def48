// Words that qualify a table, a row or a setting are named. Those that only describe it are not.
import { lastDayIn } from "../../src/input/values/dates";
import { texts } from "./books";
import { type Drawing, HEADER, lines, LINES_HEADER, markets, readDrawn } from "./drawn";

const titled = (title: string): Drawing => ({ Markets: `${title}\n${markets()}` });
const beside = (header: string, ...cells: string[]): Drawing => ({
  Markets: markets(`${HEADER}|${header}`, ...cells),
});

async function said(drawing: Drawing, severity = "warning"): Promise<string[]> {
  const reading = await readDrawn(drawing);
  expect(texts(reading, severity === "warning" ? "error" : "warning")).toEqual([]);
  return texts(reading, severity);
}

describe.each([
  "Max is on top of Min",
  "Both directions combined",
  "Total market, all carriers",
  "Rates include 10% VAT",
  "Costs exclude bunker",
  "Index, 2025 = 100",
  "40' HC: +100",
  "should be 60",
  "rate now 700",
  "Expect 20% no-shows",
  "of which 100 for empties",
  "in blocks of 50",
  "Grey rows are inactive",
  "Kobe discharge only",
])("%s", (words) => {
  test("gets a warning in a title", async () =>
    expect(await said(titled(words))).toEqual([expect.stringMatching(/^Markets!A1: /)]));
  test("gets a warning in a row", async () =>
    expect(await said(beside("Remarks", words))).toEqual([expect.stringMatching(/^Markets!H2: /)]));
});

describe.each([
  "Agreed with sales, call +65 6123 4567",
  "Rates include BAF",
  "Combined network, shared with sales",

  "Changed to 2027 tariff",
  "Now 3 March",
  "Use 40' where possible",
  "Valid from 1 Jan 2024 until further notice",
  "Valid 1 Jan 2024 - 31 Dec 2099",
])("%s", (words) => {
  test("is no caveat in a title", async () => expect(await said(titled(words))).toEqual([]));
  test("is no caveat in a row", async () =>
    expect(await said(beside("Remarks", words))).toEqual([]));
});

test.each<[Drawing, RegExp]>([
  [titled("SUPERSEDED, see the new tariff"), /^Markets!A1: .*out of date/],
  [titled("Valid 1 Jan 2024 - 31 Mar 2024"), /^Markets!A1: .*out of date/],
  [titled("Forecast wk 10 - wk 13"), /^Markets!A1: .*may name a unit/],
  [titled("Weeks|4\n"), /^Markets!A1: /],
  [beside("Remarks", "every other week"), /^Markets!H2: .*every week/],

  [{ Lines: lines(`${LINES_HEADER}|Slot price`, "20", "25") }, /^Lines!G1: .*per day/],
  [{ Lines: lines(`${LINES_HEADER}|Current`, "-20", "25") }, /^Lines!G1: .*which way/],
  [titled("Volumes, last 12 months"), /^Markets!A1: /],
  [{ Lines: lines().replace("Kobe >", "Kobe > ... >") }, /^Lines!B2: .*every call/],
  [{ Lines: lines().replace("Kobe", "Kobe (x2)") }, /^Lines!B2: .*every call/],
  [{ Lines: lines().replace("Kobe", "Kobe (from June)") }, /^Lines!B2: .*ordinary call/],
  [{ Settings: "Lot size|5\nRate change -5%" }, /^Settings!A2: /],
  [{ Settings: "Model|exchange|purchase" }, /^Settings!C1: /],
  [{ Lines: lines().replace("Rotation", "Rotation (southbound)") }, /^Lines!B1: .*way back/],
  [beside("Valid to", "73000", "45000"), /^Markets!H3: /],
  [beside("VALID_TO", "20991231", "20240331"), /^Markets!H3: /],
  [beside("Valid from", "2024-01-01", "2099-01-01"), /^Markets!H3: /],
  [beside("Customer", "Old Mill", "Acme (lost)", "Spot", "Spot"), /^Markets!H3: /],
  [{ Lines: lines().replace("L2", "#L2") }, /^Lines!A3: /],
  [{ Lines: lines().replace("L2", "L1 (2025)") }, /^Lines!A3: .*beside "L1"/],
  [{ Lines: lines(`${LINES_HEADER}|Direction`, "In", "Out") }, /^Lines!G3: .*which way/],
  [{ Settings: "Setting|Value|Active\nLot size|5|Y\nMost changes|1|N" }, /^Settings!B3: .*"N"/],
  [{ Settings: "Lot size|5\nNot in use\nMost changes|1" }, /^Settings!B3: .*"Not in use"/],
  [{ Settings: "Setting|Value|Override\nModel|exchange|purchase" }, /^Settings!C2: /],
  [{ Settings: "Rate change|95%" }, /^Settings!B1: .*type -5%/],
])("%j gets a warning", async (drawing, message) =>
  expect(await said(drawing)).toEqual([expect.stringMatching(message)]),
);

test.each<[Drawing, RegExp]>([
  [titled("Total for weeks 1-13"), /^Markets!A1: .*span of weeks/],
  [{ Lines: lines().replace("Cycle days", "Voyage days (one way)") }, /^Lines!C1: /],
  ...[
    "Monatsmengen",
    "月货量",
    "Volumes per cycle",
    "Rates per pallet",
    "A 40' counts as two",
    "Double for 40'",
  ].map((words): [Drawing, RegExp] => [titled(words), /^Markets!A1: /]),

  [{ Markets: `${markets()}\nTotal TEU|||||6|120` }, /^Markets!A6: "Total TEU"/],
  [{ Settings: "Purchase price (per TEU-day)|20" }, /^Settings!B1: .*"per TEU-day"/],
  [{ Settings: "Rate change|-0.5|USD" }, /^Settings!B1: .*"USD"/],
  [{ Settings: "Setting|Base|Peak\nLot size|5|10" }, /^Settings!B1: .*no Value column/],
  [titled("Half-year volumes"), /^Markets!A1: .*span of weeks/],
  [{ Settings: "Lot size|5|counted in FEU" }, /^Settings!B1: .*FEU/],
  [
    {
      Lines: lines()
        .replace("Max in|Max out", "Max in/out")
        .replace(/\|(\d+)\|(\d+)\|$/gm, "|$1/$2"),
    },
    /^Lines!E1: .*both Max in and Max out/,
  ],
  [{ Lines: lines(`${LINES_HEADER}|Current out`, "30").replace("|100|", "|lots|") }, /^Lines!D2: /],
  [{ Markets: markets().replace("|2|40", "|2|20 x 40'") }, /^Markets!G2: /],
])("%j is an error, with no warning that follows from it", async (drawing, message) =>
  expect(await said(drawing, "error")).toContainEqual(expect.stringMatching(message)),
);

test.each([
  ["31-Mar-24", "2024-03-31"],
  ["March 5, 2024", "2024-03-05"],
  ["Mar 2024", "2024-03-31"],
  ["1/1/2024 - 30/06/2024", "2024-06-30"],
  ["03/04/24", "2024-04-03"],
  ["2024年3月5日", "2024-03-05"],
  ["Q1 2024", "2024-12-31"],
  ["Mar 24", undefined],
])("%s ends by %s", (text, day) => expect(lastDayIn(text)).toBe(day));

test("a second currency that is spelt out is an error", async () => {
  const Markets = `Costs in Singapore dollars\n${markets(HEADER.replace("Revenue", "Revenue USD"))}`;
  expect(texts(await readDrawn({ Markets }))).toEqual([expect.stringContaining("SGD")]);
});
