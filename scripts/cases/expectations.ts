/** One workbook's entry in a folder's expected.json. */
export interface Entry {
  readonly file: string;
  readonly runs?: readonly Run[];
  readonly criticalPrice?: number;
  readonly winWin?: WinWin;
  /** For a workbook that must be refused: what its messages must hold. */
  readonly mentions?: readonly string[];
}

interface Run {
  readonly settings: Readonly<Record<string, string | number>>;
  readonly status: "optimal" | "feasible" | "infeasible";
  readonly profit?: number;
  /** Where the status is `feasible`, the optimum lies between the profit and this. */
  readonly bound?: number;
}

interface WinWin {
  readonly jointProfit: number;
  readonly ourBaseline: number;
  readonly partnerBaseline: number;
}

export interface Result {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Check {
  /** The command's words before the workbook, and its settings. */
  readonly command: readonly string[];
  readonly settings: readonly string[];
  /** Empty when the result is as expected. */
  faults(result: Result): string[];
}

type Json = Readonly<Record<string, number>> & { readonly status: string };

/** Rules that must hold, each with the words for when it does not. */
type Rules = (readonly [holds: boolean, fault: string])[];

const CENT = 0.005;

/** A proof is expected however slow the machine is. An unproven run keeps the default limit. */
const TIME_TO_PROVE = "Time limit=600";

export function checksOf({ runs = [], criticalPrice, winWin, mentions }: Entry): Check[] {
  const checks = runs.map(runCheck);
  if (criticalPrice !== undefined) {
    checks.push(
      jsonCheck(["study", "critical-price"], [TIME_TO_PROVE], 0, (json) => [
        equal("criticalPrice", json, criticalPrice),
      ]),
    );
  }
  if (winWin)
    checks.push(jsonCheck(["study", "win-win"], [], 0, (json) => dealRules(json, winWin)));
  if (mentions) checks.push(refusalCheck(mentions));
  return checks;
}

function runCheck(run: Run): Check {
  const given = Object.entries(run.settings).map(([name, value]) => `${name}=${value}`);
  const settings = run.status === "feasible" ? given : [...given, TIME_TO_PROVE];
  return jsonCheck(["solve"], settings, run.status === "infeasible" ? 3 : 0, (json) => {
    const { status, profit, bound = Infinity } = run;
    const sameStatus = [json.status === status, `status ${json.status}, not ${status}`] as const;
    if (profit === undefined) return [sameStatus];
    if (status === "optimal") return [sameStatus, equal("profit", json, profit)];
    const [found, claimed] = [Number(json.profit), Number(json.bound)];
    return [
      [found >= profit * 0.999, `profit ${found} is more than 0.1% short of ${profit}`],
      [found <= bound + CENT, `profit ${found} is above the known bound ${bound}`],
      [claimed >= profit - CENT, `bound ${claimed} is below the known profit ${profit}`],
    ];
  });
}

function dealRules(json: Json, { jointProfit, ourBaseline, partnerBaseline }: WinWin): Rules {
  const [ours, theirs] = [Number(json.ourProfit), Number(json.partnerProfit)];
  const short = jointProfit - (ours + theirs);
  const allowed = json.status === "optimal" ? CENT : jointProfit * 1e-4;
  return [
    equal("ourBaseline", json, ourBaseline),
    equal("partnerBaseline", json, partnerBaseline),
    [short >= -CENT && short <= allowed, `joint profit ${ours + theirs}, not ${jointProfit}`],
    [ours >= ourBaseline && theirs >= partnerBaseline, "a side is below its baseline"],
  ];
}

function refusalCheck(mentions: readonly string[]): Check {
  return {
    command: ["solve"],
    settings: [],
    faults: ({ status, stderr }) =>
      broken([
        [status === 2, `exit status ${status}, not 2`],
        ...mentions.map((text) => [stderr.includes(text), `no mention of ${text}`] as const),
      ]),
  };
}

function jsonCheck(
  command: readonly string[],
  settings: readonly string[],
  exit: number,
  rules: (json: Json) => Rules,
): Check {
  return {
    command,
    settings,
    faults: ({ status, stdout, stderr }) =>
      status === exit
        ? broken(rules(JSON.parse(stdout) as Json))
        : [`exit status ${status}, not ${exit}. ${stderr.trim()}`],
  };
}

function equal(field: string, json: Json, expected: number): Rules[number] {
  const found = json[field] ?? NaN;
  return [Math.abs(found - expected) < CENT, `${field} ${found}, not ${expected}`];
}

function broken(rules: Rules): string[] {
  return rules.filter(([holds]) => !holds).map(([, fault]) => fault);
}
