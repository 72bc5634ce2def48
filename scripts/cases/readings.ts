import { type Check, equal, type Result, type Rule, type Settings, TIME_TO_PROVE } from "./check";
import type { SolveJson } from "./solves";

/** A workbook as a planner laid it out. The profit of the contract as it was meant always passes. */
export interface Layout {
  /** What else will do: nothing, a refusal, or a refusal or a warning. */
  readonly must: "read" | "stop" | "warn";
  readonly settings?: Settings;
  readonly profit?: number;
  /** The refusal or the warning holds at least one of these. */
  readonly mentions?: readonly string[];
  /** The start of a message that misleads. */
  readonly notThis?: string;
  readonly quiet?: boolean;
}

export function layoutCheck(layout: Layout): Check {
  const { settings = {}, notThis = "", quiet } = layout;
  const [misleading = ""] = notThis.split("\n");
  return {
    command: ["solve"],
    settings: { ...TIME_TO_PROVE, ...settings },
    rules: (result) => {
      const said = result.stderr.trim();
      const [holds, fault] = outcomeRule(layout, result);
      return [
        [holds, `${fault}. ${said || "Nothing was said."}`],
        [!misleading || !holdsAny(said, [misleading]), `the message misleads: ${misleading}`],
        [!quiet || !said, `nothing should be said: ${said}`],
      ];
    },
  };
}

function outcomeRule({ must, profit = NaN, mentions }: Layout, result: Result): Rule {
  const namesCause = (text: string) => (mentions ? holdsAny(text, mentions) : text !== "");
  const cause = mentions?.join(" or ") ?? "the cause";
  if (result.status === 2) {
    if (must === "read") return [false, "refused, where it has one meaning"];
    return [namesCause(result.stderr), `the refusal does not name ${cause}`];
  }
  if (result.status !== 0) return [false, `exit status ${result.status}`];
  const json = JSON.parse(result.stdout) as SolveJson;
  const [isRight, wrong] = equal("profit", json.profit, profit);
  if (isRight || must !== "warn") return [isRight, `must ${must}: ${wrong}`];
  return [json.warnings.some(namesCause), `profit ${json.profit}, and no warning names ${cause}`];
}

function holdsAny(text: string, parts: readonly string[]): boolean {
  return parts.some((part) => text.toLowerCase().includes(part.toLowerCase()));
}

/** A bad workbook, whose messages must hold every one of these texts. */
export function refusalCheck(mentions: readonly string[]): Check {
  return {
    command: ["solve"],
    settings: {},
    rules: ({ status, stderr }) => [
      [status === 2, `exit status ${status}, not 2`],
      ...mentions.map((text): Rule => [stderr.includes(text), `no mention of ${text}`]),
    ],
  };
}
