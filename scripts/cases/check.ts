/** What the command gave. */
export interface Result {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export type Settings = Readonly<Record<string, string | number>>;

/** Rules that must hold, each with the words for when it does not. */
export type Rule = readonly [holds: boolean, fault: string];

/** One run of the command on a workbook, and what it must give. */
export interface Check {
  /** The command's words before the workbook. */
  readonly command: readonly string[];
  readonly settings: Settings;
  rules(result: Result): Rule[];
}

export const CENT = 0.005;

/** A proof is expected however slow the machine is. */
export const TIME_TO_PROVE = { "Time limit": 600 };

/** A check of the JSON, which the command must print with this exit status. */
export function jsonCheck<Json>(
  command: readonly string[],
  settings: Settings,
  rules: (json: Json) => Rule[],
  exit = 0,
): Check {
  return {
    command,
    settings: { ...TIME_TO_PROVE, ...settings },
    rules: ({ status, stdout, stderr }) =>
      status === exit
        ? rules(JSON.parse(stdout) as Json)
        : [[false, `exit status ${status}, not ${exit}. ${stderr.trim()}`]],
  };
}

/** To the cent, or to a millionth where money is counted in thousands or millions. */
export function exactly(expected: number): number {
  return Math.min(CENT, Math.abs(expected) * 1e-6);
}

export function equal(
  what: string,
  found: number | null | undefined,
  expected: number,
  tolerance = exactly(expected),
): Rule {
  return [Math.abs((found ?? NaN) - expected) <= tolerance, `${what} ${found}, not ${expected}`];
}

export function same(what: string, found: unknown, expected: string): Rule {
  return [found === expected, `${what} ${found}, not ${expected}`];
}
