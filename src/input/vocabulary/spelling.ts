import { at } from "../../common/lists";
import { quoted, type Spot } from "../grid";
import type { ProblemLog } from "../problem-log";
import { remembered } from "../remembered";

/** Cyrillic and Greek capitals that a scan mistakes for the Latin ones below them. */
const LOOK_ALIKES = "АВЕКМНОРСТУХІЈЅԚԜΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
const LATIN_TWINS = "ABEKMHOPCTYXIJSQWABEZHIKMNOPTYX";
const LOOK_ALIKE = new RegExp(`[${LOOK_ALIKES}]`, "g");

function withoutCaseOrSpaces(text: string): string {
  return text
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s\p{Cf}]/gu, "");
}

/** The same for all ways of typing one label: "TWKHH", "tw khh", or with a Cyrillic К. */
export const labelKey = remembered((text) =>
  withoutCaseOrSpaces(text).replace(LOOK_ALIKE, (letter) =>
    LATIN_TWINS.charAt(LOOK_ALIKES.indexOf(letter)),
  ),
);

/** As `labelKey`, and blind to punctuation too: for headers, settings and the names of tables. */
export const nameKey = remembered((text) => labelKey(text).replace(/[^\p{L}\p{N}]/gu, ""));

/** As `labelKey`, and the same for 40HC, 40' HC and 40ft-HC. */
export const typeKey = remembered((text) =>
  labelKey(text).replace(/^(\d+)(?:[.,]0+)?[-_]?(?:['’‘′`"”]+|FEET|FOOT|FT\.?)?[-_]?/, "$1"),
);

/** Gives each port, line or partner one label: the spelling that came first. */
export class Labels {
  private readonly byKey: Map<string, string>;
  private readonly byText = new Map<string, string>();

  constructor(
    private readonly log: ProblemLog,
    known: readonly string[] = [],
  ) {
    this.byKey = new Map(known.map((label) => [labelKey(label), label]));
  }

  labelFor(text: string, spot: () => Spot): string {
    const seen = this.byText.get(text);
    if (seen !== undefined) return seen;
    const key = labelKey(text);
    const label = this.byKey.get(key) ?? text;
    this.byKey.set(key, label);
    this.byText.set(text, label);
    if (withoutCaseOrSpaces(text) !== withoutCaseOrSpaces(label)) {
      this.log.note(
        spot(),
        `${quoted(text)} is taken to be ${quoted(label)}. They differ only in Cyrillic or Greek letters that look like Latin ones, as in text from a scan.`,
        "labels with look-alike letters",
      );
    }
    return label;
  }
}

/** The candidate that a text is most likely a slip for, if any is near enough. */
export function nearest(text: string, candidates: Iterable<string>): string | undefined {
  const key = nameKey(text);
  if (key.length > 40) return undefined;
  // Two slips would turn one five-letter port code into its neighbour.
  const allowed = Math.max(1, Math.floor(key.length / 3));
  let best: { candidate?: string; slips: number } = { slips: allowed + 1 };
  for (const candidate of candidates) {
    const other = nameKey(candidate);
    if (Math.abs(other.length - key.length) >= best.slips) continue;
    const slips = slipsBetween(key, other);
    if (slips < best.slips) best = { candidate, slips };
  }
  return best.candidate;
}

/** ` Did you mean "TWKHH"?`, or nothing. */
export function didYouMean(text: string, candidates: Iterable<string>): string {
  const suggestion = nearest(text, candidates);
  return suggestion === undefined ? "" : ` Did you mean ${quoted(suggestion)}?`;
}

/** Letters added, dropped, changed or swapped with their neighbour. */
export function slipsBetween(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const changed = at(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? at(twoBack, j - 2) + 1 : Infinity;
      current.push(Math.min(changed, swapped, at(previous, j) + 1, at(current, j - 1) + 1));
    }
    [twoBack, previous] = [previous, current];
  }
  return at(previous, b.length);
}
