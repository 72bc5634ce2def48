import { textOf } from "../grid";

/** Whether a text is a port that some market names. */
export type IsPort = (text: string) => boolean;

export interface Calls {
  readonly calls: readonly string[];
  /** Calls that were kept whole, though a part of each is a port of its own. */
  readonly doubtful: readonly string[];
}

/**
 * From the surest to the least sure. Only the first that occurs parts a rotation, so that
 * "Fos-sur-Mer > Genoa" and "Port Klang, Hong Kong" keep their names whole.
 */
const SEPARATORS = [
  /(<?[-–—=]{1,3}>|[>\n→↔⇄⇆⇔⟷⇒⇨⟶➔➜➝➞➡▶►»›＞])/u,
  /([;|；\t])/u,
  /([,，、])/u,
  /( (?:[/\\\p{Pd}−~•·]+|to|then) )/u,
  /([/\\／])/u,
  /([–—−])/u,
  /([\p{Pd}~～•·・･])/u,
  /( (?:and|&|\+) )/u,
  /( )/u,
];
const [AND, SPACE] = SEPARATORS.slice(-2);

/** The most pieces that one port's name is looked for in: "Ho Chi Minh City". */
const LONGEST_NAME = 4;
const UN_LOCODE = /^[A-Z]{2} ?[A-Z2-9]{3}$/;

/** Parts a text into calls. The markets' ports settle what the separators leave open. */
export function splitCalls(typed: string, isPort: IsPort): Calls {
  const text = typed
    .replace(/\r/g, "\n")
    .replace(/[^\S\n\t]+/g, " ")
    .replace(/\ufe0f/g, "")
    .trim();
  const doubtful: string[] = [];

  /** A piece that is no port may be several, with another separator between them. */
  function refine(piece: string): string[] {
    if (isPort(piece)) return [piece];
    const separator = SEPARATORS.find((candidate) => candidate.test(piece));
    if (!separator) return [piece];
    const parts = split(piece, separator, isPort);
    const isCall = (part: string): boolean =>
      isPort(part) || (separator !== SPACE && UN_LOCODE.test(part));
    if (parts.every(isCall) || (separator === AND && parts.some(isPort))) return parts;
    if (parts.some(isPort)) doubtful.push(piece);
    return [piece];
  }

  const separator = SEPARATORS.find((candidate) => candidate.test(text));
  const pieces = separator ? split(text, separator, isPort) : [text];
  return { calls: pieces.flatMap(refine).map(textOf).filter(Boolean), doubtful };
}

/** Splits at a separator, except inside the name of a port. */
function split(text: string, separator: RegExp, isPort: IsPort): string[] {
  // The separator is captured, so names are at the even places and separators between them.
  const parts = text.split(separator);
  const isName = (_: string, index: number): boolean => index % 2 === 0;
  const longest = parts.filter(isName).every(isPort) ? 1 : LONGEST_NAME;
  const pieces: string[] = [];
  for (let start = 0; start < parts.length; start += 2) {
    let end = start;
    for (let last = start + 2; last < Math.min(parts.length, start + 2 * longest); last += 2) {
      const run = parts.slice(start, last + 1);
      if (isPort(run.join("")) && !run.filter(isName).every(isPort)) end = last;
    }
    pieces.push(parts.slice(start, end + 1).join(""));
    start = end;
  }
  return pieces
    .map((piece) => (isPort(piece) ? piece : withoutStraySeparators(piece)))
    .filter(Boolean);
}

function withoutStraySeparators(piece: string): string {
  return /[^\s,;|/\p{Pd}](.*[^\s,;|/\p{Pd}])?/su.exec(piece)?.[0] ?? "";
}
