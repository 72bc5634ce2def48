import fc from "fast-check";
import { loadEngine } from "../../src/solver/engines";
import { objectiveOf, satisfies, type Program } from "../../src/solver/program";
import { reduce } from "../../src/solver/reduce";
import { Rounding } from "../../src/solver/rounding";
import { dive } from "../../src/solver/rounding/dive";
import { loadingPrograms } from "./random-programs";

const programs = fc
  .sample(loadingPrograms, { seed: 10, numRuns: 15 })
  .map((program) => reduce(program)!.program);
const secondsLeft = () => 60;

function isWholePoint(program: Program, values?: Float64Array): boolean {
  return values !== undefined && satisfies(program, values) && values.every(Number.isInteger);
}

test("rounding gives whole points that keep every row, and the same ones on every run", async () => {
  const engine = await loadEngine("highs");
  for (const program of programs) {
    const first = () => new Rounding(program, { engine, secondsLeft }, () => true).first();
    const values = first();
    expect(isWholePoint(program, values)).toBe(true);
    expect(first()).toEqual(values);
  }
});

test("annealing loads more than a dive does", async () => {
  const engine = await loadEngine("highs");
  const wins = programs.map((program) => {
    const dived = engine.withRelaxation(program, (lp) => dive(program, lp, secondsLeft));
    expect(isWholePoint(program, dived)).toBe(true);
    const annealed = new Rounding(program, { engine, secondsLeft }, () => true).first();
    return Math.sign(objectiveOf(program, annealed!) - objectiveOf(program, dived!));
  });
  expect(wins.reduce((total, win) => total + win)).toBeGreaterThan(0);
});
