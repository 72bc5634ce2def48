import { studyRows } from "../../src/report/comparison/report";
import { scenariosReport } from "../../src/report/comparison/scenarios";
import { STUDIES, STUDY_NAMES } from "../../src/studies/catalogue";
import { runStudy, studySheet } from "../../src/studies/run";
import { runScenarios } from "../../src/answers/scenarios";
import { caseOf } from "../cases";
import { solve } from "../solve";
import {
  cellsOf,
  column,
  OVERBOOKED,
  SOLVED_AT,
  textOf,
  OVERHELD,
  TWO_LINES,
  unproven,
  WEEKS,
  withPartner,
} from "../report/examples";

const CASE = caseOf({ ...withPartner(TWO_LINES), weeks: WEEKS });

const reportOf = async (name, c = CASE, solver = solve) =>
  (await runStudy(name, c, { solve: solver })).report;

const stoppedSolve = async () => ({ status: "stopped", seconds: 0, engine: "highs", warnings: [] });

test.each([
  ["compare", "The best exchange earns 1,380 a week, 740 more than the current contract."],
  [
    "allowance",
    "the best exchange earns 1,380 a week. A change of -30% or +20% makes no difference",
  ],
  [
    "teu-days",
    "1,380 a week at 28 TEU-days; above 42 the limits on slots allow no balanced exchange",
  ],
  ["price", "Buying slots pays below 740.00 per TEU"],
  ["critical-price", "Buying slots pays below 740.00 per TEU"],
  ["slot-values", "More slots are worth most on B: pay up to 392.00 per TEU."],
  ["win-win", "gains us 580 a week, and the partner an estimated 800. Give 6 TEU on A."],
])("%s states its finding", async (name, finding) => {
  expect((await reportOf(name)).finding).toContain(finding);
});

describe.each(["allowance", "teu-days", "price", "win-win"])("the chart of %s", (name) => {
  test("draws the figure's points from its own sheet, with the current contract marked", async () => {
    const result = await runStudy(name, CASE, { solve });
    const { figure } = result.report;
    const sheet = studySheet(result, SOLVED_AT);
    const [chart] = sheet.charts;
    expect(chart.series.map((series) => series.name)).toContain("Current contract");
    chart.series.forEach((series, index) => {
      const { points } = figure.series[index];
      expect(cellsOf(sheet, series.x)).toEqual(points.map(({ x }) => x));
      expect(cellsOf(sheet, series.y)).toEqual(points.map(({ y }) => y ?? ""));
      for (const { x, y = chart.y.min } of points) {
        expect(x >= chart.x.min && x <= chart.x.max && y >= chart.y.min && y <= chart.y.max).toBe(
          true,
        );
      }
    });
    expect(cellsOf(sheet, chart.position).filter((cell) => cell !== "")).toEqual([]);
  });
});

describe.each(STUDY_NAMES)("%s", (name) => {
  test.each([
    ["has no plan", caseOf(withPartner(OVERHELD)), solve, /no plan|no baseline/i],
    ["was cancelled", CASE, stoppedSolve, /stopped/],
  ])("makes a sheet with no chart and no false figure where it %s", async (_, c, solver, words) => {
    const result = await runStudy(name, c, { solve: solver });
    const sheet = studySheet(result, SOLVED_AT);
    expect(sheet).toMatchObject({ name: STUDIES[name].sheet, charts: [] });
    expect(sheet.rows[2][0]).toMatch(words);
    expect(textOf(sheet)).not.toMatch(/NaN|undefined|Infinity/);
  });

  test("marks figures that are not proven", async () => {
    const { finding, table } = await reportOf(name, CASE, unproven(1));
    expect(finding).toMatch(/not proven/);
    // Floor rates come from one linear program, so only their slots can be in doubt.
    if (name !== "floor-rates") expect(table.rows.flat().join()).toMatch(/not proven/i);
  });

  test("spills as a rectangle", async () => {
    const rows = studyRows(await reportOf(name));
    expect(new Set(rows.map((row) => row.length)).size).toBe(1);
  });
});

test("a point with no plan is a labelled hole, never a zero", async () => {
  const { table } = await reportOf("teu-days");
  expect(table.rows).toContainEqual([0, 56, "infeasible", "", "No plan exists"]);
});

test("a study names the settings that it assumes", async () => {
  const { notes } = await reportOf("allowance", caseOf(TWO_LINES, { demandChange: 0.1 }));
  expect(notes).toContain(
    "Settings other than the defaults: Demand change = 10%; Time limit = 120.",
  );
});

test("every figure of the partner's is labelled an estimate", async () => {
  const { table, figure } = await reportOf("win-win");
  const labels = [...table.columns.map(({ header }) => header), figure.y.title];
  const theirs = labels.filter((label) => /partner|joint/i.test(label));
  expect(theirs.filter((label) => label.includes("(estimate)"))).toHaveLength(4);
  expect(theirs).toHaveLength(4);
});

describe("scenarios", () => {
  const error = { severity: "error", place: "Scenarios!B4", message: "Model is unknown." };
  const reportOn = async (readings) => {
    const all = [...readings, { name: "", case: CASE }].map((row) => ({ problems: [], ...row }));
    const results = await runScenarios(all, { solve });
    return scenariosReport(results.slice(0, -1), results.at(-1));
  };

  test("stand side by side, each fault in its own row and the base case last", async () => {
    const { table, finding } = await reportOn([
      { name: "Today", case: caseOf(TWO_LINES, { model: "current" }) },
      { name: "Typo", problems: [error, error] },
      { name: "Peak", case: caseOf(OVERBOOKED) },
    ]);
    expect(table.rows.map((row) => row.slice(0, 4))).toEqual([
      ["Today", "optimal", 640, 0],
      ["Typo", "error", "", ""],
      ["Peak", "infeasible", "", ""],
      ["Base case", "optimal", 1380, 740],
    ]);
    expect(column(table, "Note")[1]).toBe("Scenarios!B4: Model is unknown. And 1 more error.");
    expect(column(table, "Note")[2]).toContain("P1 → P2");
    expect(finding).toContain('"Base case" earns most: 1,380 a week, 740 more than "Today".');
  });

  test("show no differences from a first row that has no plan", async () => {
    const { table, finding } = await reportOn([{ name: "Typo", problems: [error] }]);
    expect(column(table, "Difference from first")).toEqual(["", ""]);
    expect(finding).toContain("no differences");
  });
});
