import type { Case } from "../contract/contract";
import { counted } from "../common/numbers";
import { notesOnRanges } from "../excel/given-ranges";
import { quoted, textOf } from "../input/grid";
import { readCase } from "../input/read-case";
import { problemText, type Problem } from "../input/reading";
import { readLoops } from "../input/read-loops";
import { nameKey } from "../input/vocabulary/spelling";
import type { Cell } from "../input/workbook";
import { pool } from "../jobs/browser-pool";
import type { Plan, Solve } from "../planning/plan";
import { alphaTable, TooLargeToSpill } from "../report/alpha";
import { checkRows } from "../report/plan/check";
import { allocationTable, exchangeTable, legsTable } from "../report/plan/tables";
import { studyRows } from "../report/comparison/report";
import type { Value } from "../report/sheet";
import { criticalPriceFinding } from "../studies/critical-price/findings";
import { solveRows, verdict } from "../report/plan/summary";
import { withHeader } from "../report/table";
import { solveCriticalPrice } from "../studies/critical-price/solves";
import { STUDY_NAMES, type StudyName } from "../studies/catalogue";
import { runStudy } from "../studies/run";
import { profitAnswer, quickAnswer, type Answer } from "../answers/answer";
import type { StudyContext } from "../answers/progress";
import { UnsuitableCase } from "../studies/study";
import { readArguments, type Arguments } from "./arguments";
import { NAMESPACE, type Formula } from "./descriptions";
import { InvalidInput } from "./errors";

type Result = number | Value[][];

interface Call extends Arguments {
  readonly signal: AbortSignal;
}

/** A result that Excel on the web cannot take in one request would leave the cell at #BUSY!. */
const MOST_BYTES = 4_000_000;

const RESULTS: Record<Formula["name"], (call: Call) => Result | Promise<Result>> = {
  SOLVE: async (call) => {
    const { answer, problems } = await solved(call);
    return solveRows(answer, problems);
  },
  PROFIT: async (call) => (await solved(call, profitAnswer)).plan.profit,
  EXCHANGE: async (call) => withHeader(exchangeTable((await solved(call)).answer)),
  ALLOCATION: async (call) => withHeader(allocationTable((await solved(call)).answer)),
  LEGS: async (call) => withHeader(legsTable((await solved(call)).answer)),
  ALPHA: (call) => {
    const { loops, pairs, problems } = readLoops(call.tables, call.value("line"));
    if (!loops) throw badInput(problems);
    return withHeader(alphaTable(loops, pairs));
  },
  CRITICALPRICE: async (call) => {
    const { criticalPrice } = await solveCriticalPrice(soundCase(call).case, bulk(call));
    if (criticalPrice.price === undefined) throw new Error(criticalPriceFinding(criticalPrice));
    return criticalPrice.price;
  },
  STUDY: async (call) => {
    const name = studyNamed(call.value("name"));
    const { report } = await runStudy(name, soundCase(call).case, bulk(call));
    return studyRows(report);
  },
  CHECK: async (call) => {
    const { case: planned, problems } = readCase(call.tables, call.overrides);
    const notes = await notesOnRanges(call.tables);
    return checkRows([...problems, ...notes], planned && (await quickAnswer(planned, quick(call))));
  },
};

/** One call of a formula, from Excel's arguments to what its cell shows. */
export async function evaluate(
  { name, parameters }: Formula,
  values: readonly unknown[],
  signal: AbortSignal,
): Promise<Result> {
  try {
    const result = await RESULTS[name]({ ...(await readArguments(parameters, values)), signal });
    if (new TextEncoder().encode(JSON.stringify(result)).length <= MOST_BYTES) return result;
    throw new InvalidInput(
      "This table is too large for a formula. Ask for less, or use the result sheets.",
    );
  } catch (error) {
    const isUnsuitable = error instanceof UnsuitableCase || error instanceof TooLargeToSpill;
    throw isUnsuitable ? new InvalidInput(error.message) : error;
  }
}

function soundCase({ tables, overrides }: Call): { case: Case; problems: readonly Problem[] } {
  const { case: planned, problems } = readCase(tables, overrides);
  if (!planned) throw badInput(problems);
  return { case: planned, problems };
}

async function solved(
  call: Call,
  find = quickAnswer,
): Promise<{ answer: Answer; plan: Plan; problems: readonly Problem[] }> {
  const { case: planned, problems } = soundCase(call);
  const answer = await find(planned, quick(call));
  const { plan } = answer.outcome;
  if (!plan) throw new Error([verdict(answer), ...answer.outcome.warnings].join(" "));
  return { answer, plan, problems };
}

function quick({ signal }: Call): Solve {
  return pool.session({ priority: "quick", signal });
}

function bulk({ signal }: Call): StudyContext {
  return { solve: pool.session({ priority: "bulk", signal }) };
}

function studyNamed(typed: Cell): StudyName {
  const name = STUDY_NAMES.find((study) => nameKey(study) === nameKey(textOf(typed)));
  if (name) return name;
  throw new InvalidInput(
    `There is no study ${quoted(typed)}. Choose one of ${STUDY_NAMES.join(", ")}.`,
  );
}

/** A cell's error has room for one message, so the others are counted. */
function badInput(problems: readonly Problem[]): InvalidInput {
  const [first = "", ...others] = problems
    .filter(({ severity }) => severity === "error")
    .map(problemText);
  if (others.length === 0) return new InvalidInput(first);
  return new InvalidInput(
    `${first} ${NAMESPACE}.CHECK lists ${counted(others.length, "more error")}.`,
  );
}
