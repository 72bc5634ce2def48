import type { Point } from "../answers/point";
import { display } from "./formats";

export function money(amount: number): string {
  return display(amount, "number");
}

/** Rounded up, so that a plan never looks nearer to proven than it is. */
export function gapText(gap: number): string {
  return display(Math.max(1, Math.ceil(gap * 1e5 - 1e-6)) / 1e5, "gap");
}

/** What a reader must know about a figure. Empty where it is proven. */
export function caveat({ status, gap }: Pick<Point, "status" | "gap">): string {
  switch (status) {
    case "optimal":
      return "";
    case "feasible":
      return gap === undefined || gap === Infinity
        ? "Not proven"
        : `Not proven: within ${gapText(gap)}`;
    case "infeasible":
      return "No plan exists";
    case "stopped":
      return "Stopped with no plan";
  }
}

/** Joins the sentences that there are. */
export function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** "1,200 more than", "the same as". */
export function comparison(gain: number): string {
  if (gain === 0) return "the same as";
  return `${money(Math.abs(gain))} ${gain > 0 ? "more" : "less"} than`;
}

/** A cell of remarks, of which any may be missing. */
export function remarks(...parts: readonly (string | false | undefined)[]): string {
  return parts
    .flatMap((part) => (part ? [part] : []))
    .map((part, _, all) => (all.length > 1 && !part.endsWith(".") ? `${part}.` : part))
    .join(" ");
}
