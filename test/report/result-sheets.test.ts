import type { Contract } from "../../src/contract/contract";
import type { Settings } from "../../src/contract/settings";
import { checkRows } from "../../src/report/plan/check";
import { partnerSheets } from "../../src/report/sheets/partner";
import {
  allocationTable,
  exchangeTable,
  legsTable,
  marketsTable,
} from "../../src/report/plan/tables";
import { resultSheets } from "../../src/report/sheets/results";
import { partnerSheetNames } from "../../src/report/sheets/names";
import { solveRows, verdict } from "../../src/report/plan/summary";
import { answer } from "../../src/answers/answer";
import { caseOf } from "../cases";
import { solve } from "../solve";
import { ALLIANCE, cellsOf, column, OVERBOOKED, SOLVED_AT, textOf, TWO_LINES } from "./examples";

const answerTo = (contract: Contract, settings: Partial<Settings> = {}) =>
  answer(caseOf(contract, settings), solve);

const WARNING = { severity: "warning", place: "Bounds!D4", message: "Max is 0." } as const;

describe("a plan", () => {
  test("is told in words, against the current contract", async () => {
    const found = await answerTo(TWO_LINES);
    expect(verdict(found)).toBe(
      "The profit is 1,380 a week, 740 more than under the current contract. This plan is proven best.",
    );
    const [summary] = resultSheets(found, [WARNING], SOLVED_AT);
    expect(summary.rows[1]).toEqual(["Solved 2030-01-31 14:05, with whole boxes"]);
    expect(textOf(summary)).toContain("Proposal\nGive 4 TEU on A. Take 2 TEU on B.");
    expect(textOf(summary)).toContain("Current contract\nGive 2 TEU on A. Take 1 TEU on B.");
    expect(textOf(summary)).toContain("Bounds!D4: Max is 0.");
  });

  test("fills the tables", async () => {
    const found = await answerTo(TWO_LINES);
    expect(exchangeTable(found).rows).toEqual([
      ["Partner", "A", 0, 4, 0, 0, 2, 7, 0, 28, 0, 6, 6],
      ["Partner", "B", 2, 0, 0, 1, 0, 14, 28, 0, 5, 0, 2],
    ]);
    expect(allocationTable(found).rows).toEqual([
      ["A", "P1", "P2", "20", 6, 6, 80, 480],
      ["B", "P1", "P3", "40", 1, 2, 900, 900],
    ]);
    expect(marketsTable(found).rows[0]).toEqual([
      "P1",
      "P2",
      "20",
      6,
      2,
      10,
      0.6,
      "between",
      6,
      80,
      480,
    ]);
    expect(legsTable(found).rows.slice(0, 2)).toEqual([
      ["A", 1, "P1", "P2", 6, 6, 1, "full"],
      ["A", 2, "P2", "P1", 0, 6, 0, ""],
    ]);
    expect(solveRows(found, []).slice(0, 5)).toEqual([
      ["Status", "optimal"],
      ["Profit", 1380],
      ["TEU-days", 28],
      ["Purchased TEU", 0],
      ["Gap", 0],
    ]);
  });

  test("shows rates and limits as the settings have changed them", async () => {
    const found = await answerTo(TWO_LINES, { rateChange: 0.1, demandChange: -0.5 });
    expect(column(marketsTable(found), "Max (boxes)")).toEqual([5, 2]);
    expect(column(marketsTable(found), "Margin per box")).toEqual([90, 1000]);
    expect(column(allocationTable(found), "Margin a week")).toEqual([450, 1000]);
    expect(found.outcome.plan?.profit).toBe(1450);
  });

  test("that is not proven says so on every sheet, with its gap rounded up", async () => {
    const found = await answerTo(TWO_LINES);
    const outcome = { ...found.outcome, status: "feasible", gap: 0.000121 };
    for (const sheet of resultSheets({ ...found, outcome }, [], SOLVED_AT)) {
      expect(sheet.rows[2][0]).toMatch(/not proven.*0\.013%/i);
    }
  });

  test("has frozen headers, filters, shading and a one-page Exchange", async () => {
    const [, exchange, ...lists] = resultSheets(await answerTo(TWO_LINES), [], SOLVED_AT).slice(
      0,
      5,
    );
    expect(exchange.fit).toBe("page");
    for (const sheet of [exchange, ...lists]) expect(sheet.frozenRows).toBe(sheet.filter.row + 1);
    const legs = lists[2];
    expect(cellsOf(legs, legs.shading[0].block)).toEqual([1, 0, 1, 0]);
  });

  test("names its scenario in every title", async () => {
    const sheets = resultSheets(await answerTo(TWO_LINES), [], SOLVED_AT, "Peak");
    expect(sheets.filter(({ rows }) => rows[0][0].endsWith(": Peak"))).toHaveLength(6);
  });
});

describe("no plan", () => {
  test("leaves the Summary's figures in their cells, as text and never as 0", async () => {
    const solved = await answerTo(TWO_LINES);
    const stopped = {
      ...solved,
      outcome: { status: "stopped", seconds: 1, engine: "highs", warnings: [] },
    };
    const summaries = [solved, await answerTo(OVERBOOKED), stopped, await answerTo(ALLIANCE)].map(
      (found) => resultSheets(found, [WARNING], SOLVED_AT)[0].rows.slice(5, 21),
    );
    const [labels, ...others] = summaries.map((rows) => rows.map(([label]) => label));
    expect(others).toEqual([labels, labels, labels]);
    expect(summaries.map((rows) => rows[1][1]).slice(0, 3)).toEqual([1380, "n/a", "n/a"]);
  });

  test("is explained on the Summary, and empties the other sheets", async () => {
    const found = await answerTo(OVERBOOKED);
    const [summary, ...others] = resultSheets(found, [], SOLVED_AT);
    expect(summary.rows[2][0]).toBe(found.explanation.summary);
    expect(textOf(summary)).toContain("P1|P2|20|13|3|10");
    expect(textOf(summary)).toContain("A|1|P1|P2");
    for (const sheet of [...others, ...partnerSheets(found, SOLVED_AT)]) {
      expect(sheet.rows).toHaveLength(5);
    }
  });

  test("is explained by CHECK", async () => {
    expect(checkRows([], await answerTo(OVERBOOKED)).slice(1)).toEqual([
      ["shortfall", "P1 → P2, 20 ft", "3 boxes short of Min (13). Lower Min to 10."],
      ["full leg", "A, P1 → P2", "It has no space to spare."],
    ]);
  });
});

test("CHECK says OK unless there is an error or a warning", async () => {
  const found = await answerTo(TWO_LINES);
  expect(checkRows([], found)).toEqual([["OK"]]);
  expect(checkRows([{ ...WARNING, severity: "note" }], found)[0][0]).toBe("OK");
  expect(checkRows([WARNING], found)).toEqual([["warning", "Bounds!D4", "Max is 0."]]);
});

describe("weight, plugs, partners and sales", () => {
  test("are in no table of a workbook that lacks them", async () => {
    const found = await answerTo(TWO_LINES, { model: "purchase" });
    const sheets = [
      ...resultSheets(found, [], SOLVED_AT).slice(1, 5),
      ...partnerSheets(found, SOLVED_AT),
    ];
    expect(sheets.map(textOf).join()).not.toMatch(/weight|tonne|plug|reefer|sold|sale|we sell/i);
  });

  test("add columns only at the end, and say what fills a leg", async () => {
    const [plain, full] = [
      await answerTo(TWO_LINES),
      await answerTo(ALLIANCE, { model: "purchase" }),
    ];
    for (const table of [exchangeTable, legsTable]) {
      const { columns } = table(plain);
      expect(table(full).columns.slice(0, columns.length)).toEqual(columns);
    }
    expect(column(legsTable(full), "Filled by")).toEqual(["weight", "plugs", "space", "", "", ""]);
    expect(column(exchangeTable(full), "Sold (TEU)")).toEqual([0, 0, 7]);
    const [, exchange] = resultSheets(full, [], SOLVED_AT);
    expect(textOf(exchange)).toContain("With South: Sell 7 TEU on C.");
    expect(textOf(exchange)).toContain("North|28|28\nSouth|0|0");
  });

  test("give each partner a page of its own slots and nothing else", async () => {
    const [north, south] = partnerSheets(
      await answerTo(ALLIANCE, { model: "purchase" }),
      SOLVED_AT,
    );
    expect([north.name, south.name]).toEqual(["SlotPlan for North", "SlotPlan for South"]);
    expect(north.rows.slice(5, 7)).toEqual([
      ["A", 0, 4, 7, 0, 28, 0, 0],
      ["B", 2, 0, 14, 28, 0, 0, 0],
    ]);
    expect(south.rows.slice(5, 6)).toEqual([["C", 0, 0, 7, 0, 0, 0, 0, 0, 7]]);
    expect(textOf(north)).not.toMatch(/South|sell|profit/i);
    expect(textOf(south)).not.toMatch(/North|55|profit/i);
  });
});

test("partners' pages get names that Excel accepts, and no two alike", () => {
  const long = "Mediterranean Shipping";
  expect(partnerSheetNames(["A/B [x]", "A?B -X-", "Lloyds'", `${long} 1`, `${long} 2`])).toEqual([
    "SlotPlan for A-B -x-",
    "SlotPlan for A-B -X- (2)",
    "SlotPlan for Lloyds-",
    "SlotPlan for Mediterranean Ship",
    "SlotPlan for Mediterranean  (2)",
  ]);
});
