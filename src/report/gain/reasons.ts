import type { Answer } from "../../answers/answer";
import { at, sum } from "../../common/lists";
import { counted, figure, TOLERANCE } from "../../common/numbers";
import { listed } from "../../common/phrases";
import type { Case } from "../../contract/contract";
import { legEnds, marketLabel } from "../../contract/labels";
import type { LegLoad, ResourceUse } from "../../planning/loads";
import { boxCount, display } from "../formats";
import { type LineCargo, type LineChange, lineChanges } from "./line-changes";

const NAMED_LEGS = 2;

export interface LineReason {
  readonly line: number;
  readonly sentence: string;
}

/** A sentence for each line that changes. Those that do most for the gain, or the loss, come first. */
export function lineReasons(answer: Answer): LineReason[] {
  const isLoss = (answer.outcome.plan?.profit ?? 0) < (answer.account?.before.profit ?? 0);
  const worth = ({ cargo, income }: LineChange): number => income + sum(cargo, (c) => c.margin);
  return lineChanges(answer)
    .sort((a, b) => (isLoss ? worth(a) - worth(b) : worth(b) - worth(a)))
    .map((change) => ({ line: change.line, sentence: reasonFor(answer.case, change) }));
}

function reasonFor(planned: Case, change: LineChange): string {
  const { name } = at(planned.contract.lines, change.line);
  const slots = change.after.held - change.before.held;
  const amount = display(Math.abs(change.income), "rounded");
  const money =
    change.income === 0
      ? ""
      : ` (${change.income > 0 ? "sales bring" : "purchases cost"} ${amount} a week)`;
  if (slots === 0) return `${name} holds as many slots as today, on other terms${money}.`;
  return slots > 0
    ? `${name} gains ${figure(slots)} TEU${money}: ${whyMore(planned, change)}.`
    : `${name} gives up ${figure(-slots)} TEU${money}: ${whyFewer(planned, change)}.`;
}

interface Squeeze {
  readonly leg: number;
  /** As they are in the fewer slots. */
  readonly uses: readonly ResourceUse[];
}

/** The legs whose `cargo` would not fit in the slots of `room`. */
function squeezed(cargo: readonly LegLoad[], room: readonly LegLoad[]): Squeeze[] {
  return room.flatMap(({ leg, uses: all }, index) => {
    const needs = at(cargo, index).uses;
    const uses = all.filter(({ available }, use) => at(needs, use).used > available + TOLERANCE);
    return uses.length > 0 ? { leg, uses } : [];
  });
}

function whyMore(planned: Case, { line, before, after, cargo }: LineChange): string {
  const tight = squeezed(after.legs, before.legs);
  if (tight.length === 0) return "its cargo would fit without them";
  const gained = cargo.filter(({ boxes }) => boxes > 0);
  const moves =
    gained.length > 0
      ? `it now carries ${cargoWords(planned, gained, "more")}`
      : "it now takes over cargo from other routes";
  if (before.held <= 0) return `it had no slots, and ${moves}`;
  const full = tight
    .map(({ leg, uses }) => ({ leg, uses: uses.filter((use) => use.full) }))
    .filter(({ uses }) => uses.length > 0);
  const state =
    full.length === 0
      ? "had too little room"
      : `${full.length === 1 ? "was" : "were"} full${filledWith(full)}`;
  return `${legWords(planned, line, full.length > 0 ? full : tight)} ${state}, and ${moves}`;
}

function whyFewer(planned: Case, { before, after, cargo, handsOver }: LineChange): string {
  if (squeezed(before.legs, after.legs).length === 0) {
    const peak = Math.max(0, ...before.legs.map(({ uses }) => at(uses, 0).used));
    if (peak === 0) return "they were idle, as it carries none of your cargo";
    const used = figure(Number(peak.toFixed(1)));
    return `they were idle, as its fullest leg needs only ${used} of today's ${figure(before.held)} TEU`;
  }
  const lost = cargo.filter(({ boxes }) => boxes < 0);
  if (lost.length === 0) return "the cargo in them goes by other routes";
  return `${handsOver ? "some cargo goes by other routes, and " : ""}it carries ${cargoWords(planned, lost, "fewer")}`;
}

function legWords({ contract }: Case, line: number, legs: readonly Squeeze[]): string {
  const names = legs.map(({ leg }) => legEnds(at(contract.lines, line), leg).join(" → "));
  if (names.length <= NAMED_LEGS) return listed(names);
  return `${at(names, 0)} and ${figure(names.length - 1)} other legs`;
}

/** Space goes without saying. */
function filledWith(legs: readonly Squeeze[]): string {
  const names = new Set(legs.flatMap(({ uses }) => uses.map(({ resource }) => resource.name)));
  return names.size === 1 && names.has("space") ? "" : ` (${[...names].join(", ")})`;
}

function cargoWords(planned: Case, cargo: readonly LineCargo[], way: "more" | "fewer"): string {
  const { market, boxes } = at(cargo, 0);
  const most = `${boxCount(Math.abs(boxes), `${way} `)} of ${marketLabel(at(planned.contract.markets, market))}`;
  if (cargo.length === 1) return most;
  return `${most}, and ${way} in ${counted(cargo.length - 1, "other market")}`;
}
