import type { Solve } from "../../src/planning/plan";
import { answer } from "../../src/answers/answer";
import { STUDIES, STUDY_NAMES } from "../../src/studies/catalogue";
import { runScenarios } from "../../src/answers/scenarios";
import type { Progress } from "../../src/answers/progress";
import { UnsuitableCase } from "../../src/studies/study";
import { volumesToTry } from "../../src/studies/teu-days/volumes";
import { solve } from "../solve";
import { fixtureCase } from "../workbooks";

test("on paper-edges the curves end at 19,250, 20,650 and 22,750, as in the paper's Fig. 3", async () => {
  const planned = await fixtureCase(
    "paper-edges.xlsx",
    "Time limit=600; Boxes=average; Study from=18550; Study step=700",
  );
  const { curves } = await STUDIES["teu-days"].solve(planned, { solve });
  const ends = curves.map(({ points }) => points.filter(({ profit }) => profit).at(-1)!.teuDays);
  expect(ends).toEqual([19250, 20650, 22750]);
  curves.forEach(({ points, largest }, index) => {
    expect(points.at(-1)).toEqual({ status: "infeasible", teuDays: 23450 });
    expect(largest).toMatchObject({ status: "optimal", limitedBy: "limits" });
    expect(largest!.teuDays - ends[index]).toBeGreaterThanOrEqual(0);
    expect(largest!.teuDays - ends[index]).toBeLessThan(700);
  });
});

test("on the paper's contract the volumes step by 700 through today's 19,250", async () => {
  const volumes = volumesToTry(await fixtureCase("paper-edges.xlsx"), 22_750);
  expect([...volumes.slice(0, 2), volumes.at(-1)]).toEqual([350, 1050, 23_450]);
});

test("steps adapt to a small contract, and a step that is set keeps to volumes that can balance", async () => {
  const volumes = async (settings?: string) => {
    const { curves } = await STUDIES["teu-days"].solve(await fixtureCase("tiny.xlsx", settings), {
      solve,
    });
    return curves[1].points.map(({ teuDays }) => teuDays);
  };
  expect(await volumes()).toEqual([0, 14, 28, 42, 56]);
  expect(await volumes("Study from=10; Study to=45; Study step=15")).toEqual([14, 28, 42]);
});

test("a range of too many points is refused", async () => {
  const planned = await fixtureCase("tiny.xlsx", "Study step=0.1; Study to=500");
  await expect(STUDIES["price"].solve(planned, { solve })).rejects.toThrow(UnsuitableCase);
});

test("compare sets the five plans side by side, with a hole where there is none", async () => {
  const progress: Progress[] = [];
  const planned = await fixtureCase("intra-asia.xlsx", "Time limit=120");
  const { points } = await STUDIES["compare"].solve(planned, {
    solve,
    onProgress: (now) => progress.push(now),
  });
  expect(points.map(({ option, profit, gain }) => [option, profit, gain])).toEqual([
    ["none", undefined, undefined],
    ["current", 3823774, 0],
    ["exchange", 3839648, 15874],
    ["same-volume", 3839081, 15307],
    ["purchase", 4080003, 256229],
  ]);
  const totals = points[2].shares!.map(({ atMax, between, atMin }) => atMax + between + atMin);
  expect(totals).toEqual([expect.closeTo(1), expect.closeTo(1)]);
  expect(progress.at(-1)).toEqual({ done: 5, total: 5 });
});

test("an answer comes with the current contract's plan", async () => {
  const planned = await fixtureCase("intra-asia.xlsx", "TEU-days=19250; Time limit=120");
  const { current } = await answer(planned, solve);
  expect(current).toMatchObject({ plan: { profit: 3823774 }, warnings: [] });
});

test("a bad or infeasible scenario does not stop the others", async () => {
  const problems = [{ severity: "error", place: "Scenarios!B2", message: "Bad." }] as const;
  const reading = async (name: string) => ({
    name,
    problems: [],
    found: [],
    case: await fixtureCase("tiny.xlsx", name),
  });
  const results = await runScenarios(
    [
      { name: "Bad", problems, found: [] },
      await reading("TEU-days=15"),
      await reading("Model=none"),
    ],
    { solve },
  );
  expect(results).toMatchObject([
    { problems, answer: undefined },
    { answer: { outcome: { status: "infeasible" }, explanation: { reachableTeuDays: [14, 28] } } },
    { answer: { outcome: { plan: { profit: 7742 } } } },
  ]);
});

test.each(STUDY_NAMES)(
  "%s, once cancelled, ends with no figure and claims no proof",
  async (name) => {
    const cancelled: Solve = async () => ({
      status: "stopped",
      seconds: 0,
      engine: "highs",
      warnings: [],
    });
    const result = await STUDIES[name].solve(
      await fixtureCase("both-sides.xlsx", "Forecast error=20%"),
      {
        solve: cancelled,
      },
    );
    expect(JSON.stringify(result)).toContain("stopped");
    expect(JSON.stringify(result)).not.toMatch(/optimal|feasible|profit/i);
  },
);
