import { withSettings } from "../src/contract/variants";
import { fail, geometricMean, milliseconds, percent, printRow, times } from "./print";
import { medianOf, REPEATS } from "./repeats";
import type { Run } from "./runs";
import { cbc, cold, slotPlan, stock, type Timing, unhurried } from "./solvers";

const COLUMNS = ["SlotPlan", "stock HiGHS", "CBC", "cold", "stock cold", "glpk.js"] as const;
type Timings = Partial<Record<(typeof COLUMNS)[number], Timing>> & { SlotPlan: Timing };

/** A solve that takes longer is timed once. */
const SHORT_SECONDS = 2;

/** Every solver on every run. A * marks a time that ended with no proof. */
export async function benchSolves(title: string, runs: readonly Run[]): Promise<void> {
  console.log();
  printRow(title, ...COLUMNS, "glpk short");
  const results: Timings[] = [];
  for (const { name, case: planned } of runs) {
    const timings: Timings = {
      SlotPlan: await warm(() => slotPlan(planned)),
      "stock HiGHS": await warm(() => stock(unhurried(planned))),
      CBC: cbc(planned),
      cold: cold("slotPlan", planned),
      "stock cold": cold("stock", unhurried(planned)),
      "glpk.js": await slotPlan(withSettings(planned, { engine: "glpk" })),
    };
    results.push(timings);
    const cells = COLUMNS.map((column) => {
      const timing = timings[column];
      return timing ? milliseconds(timing.seconds) + (timing.proven ? " " : "*") : "";
    });
    printRow(name, ...cells, percent(glpkShortfall(timings)));
    requireAgreement(name, timings);
  }
  summarise(results);
}

async function warm(solve: () => Promise<Timing>): Promise<Timing> {
  const first = await solve();
  const runs = [first];
  while (first.seconds < SHORT_SECONDS && runs.length < REPEATS) runs.push(await solve());
  return { ...medianOf(runs), firstTrySeconds: first.seconds };
}

/** A proof may be matched by no more than equals, and two proofs must agree. */
function requireAgreement(name: string, timings: Timings): void {
  const entries = Object.entries<Timing | undefined>(timings);
  for (const [prover, proof] of entries) {
    for (const [other, timing] of entries) {
      if (proof?.proven && (timing?.profit ?? -Infinity) > (proof.profit ?? -Infinity) + 0.005) {
        fail(`${name}: ${prover} proved ${proof.profit}, but ${other} found ${timing?.profit}`);
      }
    }
  }
}

function summarise(results: readonly Timings[]): void {
  const column = (name: keyof Timings): Timing[] =>
    results.flatMap((timings) => timings[name] ?? []);
  const mean = (name: keyof Timings): number =>
    geometricMean(column(name).map(({ seconds }) => seconds));
  const each = (cell: (name: keyof Timings) => string): string[] =>
    COLUMNS.map((name) => (column(name).length > 0 ? `${cell(name)} ` : ""));
  const peak = (name: keyof Timings): number =>
    Math.round(Math.max(...column(name).map(({ peakMegabytes = 0 }) => peakMegabytes)));
  const firstPlan = geometricMean(
    column("SlotPlan").map((timing) => timing.firstPlanSeconds ?? NaN),
  );

  printRow("geometric mean", ...each((name) => milliseconds(mean(name))));
  const proposal = (name: keyof Timings): string =>
    milliseconds(geometricMean(column(name).map((timing) => timing.proposalSeconds ?? NaN)));
  printRow("with proposal; cold", proposal("SlotPlan"), proposal("cold"));
  printRow(
    `proven, of ${results.length}`,
    ...each((name) => String(column(name).filter(({ proven }) => proven).length)),
  );
  printRow("speed-up on stock, warm", times(mean("stock HiGHS") / mean("SlotPlan")));
  const firstTry = (name: keyof Timings): number =>
    geometricMean(column(name).map((timing) => timing.firstTrySeconds ?? NaN));
  printRow("likewise, first tries only", times(firstTry("stock HiGHS") / firstTry("SlotPlan")));
  printRow("speed-up on stock, cold", times(mean("stock cold") / mean("cold")));
  if (column("CBC").length > 0) {
    printRow("speed-up on CBC, warm", times(mean("CBC") / mean("SlotPlan")));
    printRow("speed-up on CBC, cold", times(mean("CBC") / mean("cold")));
  }
  printRow(
    "first plan within 0.1%",
    milliseconds(firstPlan),
    times(mean("stock HiGHS") / firstPlan),
  );
  printRow("glpk.js at worst short by", percent(Math.max(...results.map(glpkShortfall))));
  printRow("peak memory; stock's", `${peak("cold")} MB`, `${peak("stock cold")} MB`);
}

function glpkShortfall({ SlotPlan: { profit }, "glpk.js": glpk }: Timings): number {
  return profit === undefined ? 0 : (profit - (glpk?.profit ?? -Infinity)) / Math.abs(profit);
}
