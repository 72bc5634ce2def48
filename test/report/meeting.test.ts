import { answer } from "../../src/answers/answer";
import { answerJson } from "../../src/cli/json";
import { allocationTable, legsTable, marketsTable } from "../../src/report/plan/tables";
import { briefSheet } from "../../src/report/sheets/brief";
import { partnerSheetNames } from "../../src/report/sheets/names";
import { partnerSheets, roundSheets } from "../../src/report/sheets/partner";
import { resultSheets } from "../../src/report/sheets/results";
import { displayRows } from "../../src/report/table";
import { fallBackPosition } from "../../src/studies/reply/fallback";
import { runStudy } from "../../src/studies/run";
import { caseOf, market } from "../cases";
import { solve } from "../solve";
import {
  cellsOf,
  column,
  OVERBOOKED,
  ROUNDS,
  SOLVED_AT,
  textOf,
  TWO_LINES,
  unproven,
  WEEKS,
} from "./examples";

const answerTo = (contract, settings = {}, solver = solve) =>
  answer(caseOf(contract, settings), solver);
const sheetOf = (found, name) =>
  resultSheets(found, [], SOLVED_AT).find((sheet) => sheet.name === `SlotPlan ${name}`);

test("the Gain sheet goes from today's profit to the plan's, and charts the steps", async () => {
  const sheet = sheetOf(await answerTo(TWO_LINES), "Gain");
  expect(sheet.rows.slice(5, 12).map((row) => row[1])).toEqual([640, 900, -160, 0, 0, 740, 1380]);
  const [chart] = sheet.barCharts;
  expect(cellsOf(sheet, chart.values)).toEqual([900, -160, 0, 0, 740]);
  expect(cellsOf(sheet, chart.labels).at(-1)).toBe("Gain");
  expect(cellsOf(sheet, chart.position)).toEqual([]);
  expect(textOf(sheet)).toContain("P1 → P3, 40 ft|900|0|1|1|900\nP1 → P2, 20 ft|-160|8|6|-2|80");
});

test("Moved has the same cell in every Summary", async () => {
  expect(sheetOf(await answerTo(TWO_LINES), "Summary").rows[23].slice(0, 2)).toEqual(["Moved", 3]);
  expect(sheetOf(await answerTo(OVERBOOKED), "Summary").rows[23].slice(0, 2)).toEqual([
    "Moved",
    "n/a",
  ]);
});

test("a gain that is not proven is a range wherever it is shown", async () => {
  const found = await answerTo(TWO_LINES, { rateChange: 0.0123 }, unproven(100));
  expect(answerJson(found, []).gainRange).toEqual({ least: 649.84, most: 849.84 });
  const sheets = [
    sheetOf(found, "Summary"),
    sheetOf(found, "Gain"),
    briefSheet(found, [], SOLVED_AT),
  ];
  for (const sheet of sheets) expect(sheet.rows[2][0]).toContain("640 to 850 more");
  expect(sheets[0].rows[7].slice(1, 3)).toEqual([750, "a week, not proven: 640 to 850"]);
});

test("average boxes are named, and shown to one decimal", async () => {
  const markets = [market("P1", "P2", { max: 2.26 })];
  const found = await answerTo({ ...TWO_LINES, markets }, { boxes: "average" });
  for (const { rows } of resultSheets(found, [], SOLVED_AT))
    expect(rows[1][0]).toContain("average boxes");
  expect(allocationTable(found).rows[0][4]).toBe(2.26);
  expect(displayRows(allocationTable(found))[0][4]).toBe("2.3");
});

describe("with a hub and customers", () => {
  // P2 → P3 rides A to P1, then B.
  const contract = {
    ...TWO_LINES,
    markets: [TWO_LINES.markets[0], market("P2", "P3", { customer: "Acme", revenue: 500, max: 2 })],
    hubs: [{ port: "P1", cost: 30, days: 0 }],
  };

  test("every table and the JSON count the boxes that change ship", async () => {
    const found = await answerTo(contract);
    expect(answerJson(found, [])).toMatchObject({
      allocation: [{ origin: "P1", boxes: 6 }],
      transhipped: [
        {
          customer: "Acme",
          boxes: 2,
          rides: [
            { line: "A", from: "P2", to: "P1" },
            { line: "B", from: "P1", to: "P3" },
          ],
        },
      ],
      hubs: [{ port: "P1", boxes: 2, cost: 60 }],
      gainAccount: { cargoGained: 500, cargoGivenUp: -160, transhipment: -30 },
      gain: 310,
    });
    expect(column(legsTable(found), "Load (TEU)")).toEqual([6, 2, 2, 0]);
    expect(marketsTable(found).rows[1].slice(-4)).toEqual([940, 2, 60, "Acme"]);
    const routes = sheetOf(found, "Routes");
    expect(routes.rows[2][0]).toBe(
      "2 boxes a week (25.0% of the TEU carried) change ship, at P1. That costs 60 a week.",
    );
    expect(routes.rows[5].join("|")).toBe(
      "P2|P3|20|A to P1, then B|2|2|30|470|940|Acme||P1|2|2|60",
    );
  });

  test("a result says when none may be used", async () => {
    const summary = sheetOf(await answerTo(contract, { transhipments: 0 }), "Summary");
    expect(textOf(summary)).toMatch(/Transhipments is 0/);
  });
});

describe("the Brief", () => {
  test("is one confidential page, in no solver's words", async () => {
    const planned = caseOf({ ...TWO_LINES, weeks: WEEKS });
    const { report } = await runStudy("backtest", planned, { solve });
    const problems = [
      { severity: "warning", place: "Bounds!D4", message: "Max is 0." },
      { severity: "note", place: "Lines!C1", message: "Read as days." },
    ];
    const sheet = briefSheet(await answer(planned, solve), problems, SOLVED_AT, [report]);
    const text = textOf(sheet);
    expect(sheet).toMatchObject({ fit: "page", portrait: true });
    expect(text).toMatch(
      /Confidential.*\nPropose the 2 changes below, to earn 740 more a week .* 38,480 a year/,
    );
    expect(text).toContain("A|Give 2|Give 4");
    expect(text).toMatch(/Risk\n.*beats it in 1 of them.*\(W2\), it earns 160 less/);
    expect(text).toContain("Bounds!D4: Max is 0.");
    expect(text).not.toMatch(
      /Read as days|optimal|feasible|\bgap\b|\bbound\b|solver|engine|highs/i,
    );
  });

  test.each([
    ["Greedy", /^"Greedy" earns 340 more .* but first settle what it breaks/],
    ["Nothing back", /^Do not accept "Nothing back" as it stands: it earns 160 less/],
    ["Fair", /^"Fair" is worth having/],
  ])("advises on the round %s", async (proposal, advice) => {
    expect(briefSheet(await answerTo(ROUNDS, { proposal }), [], SOLVED_AT).rows[2][0]).toMatch(
      advice,
    );
  });

  test("has a smaller change that keeps most of the gain, where there is one", async () => {
    const markets = [TWO_LINES.markets[1], market("P1", "P3", { revenue: 10 })];
    expect(await fallBackPosition(await answerTo({ ...TWO_LINES, markets }), solve)).toEqual({
      concede: [
        "Moving 3 TEU rather than 6 keeps at least 90% of the gain: on A, give 4 TEU rather than 2; on B, take 2 TEU rather than 1.",
      ],
    });
    expect(await fallBackPosition(await answerTo(TWO_LINES), solve)).toEqual({});
  });
});

describe("a round's page", () => {
  test("names the round and both carriers, and reads right from either side", async () => {
    const planned = caseOf(ROUNDS, { ourName: "Acme", partner: "Orient", proposal: "Fair" });
    const [page] = roundSheets(planned, ROUNDS.proposals[0], SOLVED_AT);
    expect(page.name).toBe("SlotPlan Fair for partner");
    expect(textOf(page)).toMatch(
      /^Slot exchange proposal between Acme and Orient: Fair\nPrepared 2030-01-31/,
    );
    expect(textOf(page)).toContain("Acme gives Orient 4 TEU on A.\nOrient gives Acme 2 TEU on B.");
    expect(textOf(page)).not.toMatch(/\bwe\b|profit|limit|1,?380/i);
    expect(partnerSheets(await answer(planned, solve), SOLVED_AT)).toEqual([page]);
  });

  test("has a name that no other round's has", () => {
    const rounds = [
      "1/2",
      "1-2",
      "Their counter-offer of 3 May",
      "Their counter-offer of 4 May",
      undefined,
    ];
    const names = rounds.flatMap((round) => partnerSheetNames(["Orient", "Orion"], round));
    expect(new Set(names).size).toBe(10);
    for (const name of names) expect(name).toMatch(/^[^\\/?*:[\]]{1,31}$/);
  });
});
