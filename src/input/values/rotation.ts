import { textOf } from "../grid";
import { type IsPort, splitCalls } from "./calls";

export interface Rotation {
  readonly calls: readonly string[];
  /** Calls that were kept whole, though a part of each is a port of its own. */
  readonly doubtful: readonly string[];
  /** Calls as they were typed, where a remark was left out of each. */
  readonly remarked: readonly string[];
  /** It goes out and comes back through the same ports. */
  readonly isOutAndBack: boolean;
}

const DAY = "(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?(?: \\d\\d?:?\\d\\d)?";
/** A remark in brackets, or berth days after a port. Either may hold separators of its own. */
const REMARK = new RegExp(
  `[(\\[（【][^()[\\]（）【】]*[)\\]）】]|(?<=\\p{L} )${DAY}(?: ?[-/–] ?${DAY})?(?![ ]?\\p{L})`,
  "giu",
);
/** Remarks are masked by characters of Unicode's private area while the calls are parted. */
const MASK = /[\ue000-\uefff]/g;
const FIRST_MASK = 0xe000;

const NUMBER = /(?<=^|[\s,;>→])(?:\d{1,3}[.):]\s*|[①-⑳]\s*)(?=\p{L})/gu;
/** Stands between calls, and is none: "2d", "=" or "…". */
const NO_CALL = /^([^\p{L}\p{N}]*|\d+([.,]\d)? ?(d|days?|h|hrs|nm))$/iu;
const FOOTNOTE = /[*†‡#^※⁰¹²³⁴-⁹]+\)?(?=\s*$)|^\s*[*†‡※]+/gu;
const DIRECTION = /(?<=^|[\n;,])\s*(?:[NSEW]\/?B|(?:north|south|east|west) ?bound)\s*:/gi;
const VICE_VERSA =
  /[\s,;>→/\p{Pd}]*(?:(?:and|&) )?(?<!\p{L})\(?(?:v\.? ?\/?v\.?|vice[ -]versa|(?:and|&) (?:back|return))\)?\.?\s*$/iu;
const BACK_TO = /[\s,;>→/\p{Pd}]+(?:(?:and|&|then) )*(?:back|return(?:ing|s)?) to:? (.+?)\.?\s*$/iu;
const TWO_WAY = /<[-–—=]{0,3}>|[↔⇄⇆⇔⟷]/u;

/** Reads a rotation as schedules print it. A name that a market uses is always left as it is. */
export function readRotation(typed: string, isPort: IsPort): Rotation {
  // Most rotations are names of ports with > between them.
  const plain = typed.split(">").map((call) => call.trim());
  if (plain.length > 1 && plain.every((call) => /^[A-Za-z\d]+$/.test(call) && isPort(call)))
    return { calls: plain, doubtful: [], remarked: [], isOutAndBack: false };

  const [open = "", back] = typed.replace(VICE_VERSA, "").replace(DIRECTION, "\n").split(BACK_TO);
  const remarks: string[] = [];
  const unnumbered = (open.match(NUMBER) ?? []).length > 1 ? open.replace(NUMBER, "\n") : open;
  const masked = unnumbered.replace(REMARK, (remark) =>
    String.fromCharCode(FIRST_MASK + remarks.push(remark) - 1),
  );
  const unmasked = (text: string): string =>
    text.replace(MASK, (mask) => remarks[mask.charCodeAt(0) - FIRST_MASK] ?? mask);
  const portIn = (text: string): string | undefined => formsOf(unmasked(text)).find(isPort);

  // Where lines or numbers part the calls, another separator may still stand at the end of each.
  const { calls, doubtful } = splitCalls(
    masked.replace(/[>→,;\p{Pd}]+\s*\n/gu, "\n"),
    (text) => portIn(text) !== undefined,
  );
  const remarked: string[] = [];
  const ports = [...calls, ...(back === undefined ? [] : [back])]
    .filter((call) => isPort(call) || !NO_CALL.test(unmasked(call)))
    .map((call) => {
      const text = textOf(unmasked(call));
      const port = portIn(call) ?? withCountryLeftOut(text, isPort) ?? text;
      if (port !== text) remarked.push(text);
      return port;
    });
  return {
    calls: ports,
    doubtful: doubtful
      .map(unmasked)
      .filter((call) => withCountryLeftOut(call, isPort) === undefined),
    remarked,
    isOutAndBack: VICE_VERSA.test(typed) || TWO_WAY.test(typed),
  };
}

/** What a call may be named, the fullest first: as typed, without its remarks, or in its brackets. */
function formsOf(call: string): string[] {
  if (/^[\p{L}\p{Nd}]*$/u.test(call)) return [call];
  const unmarked = call.replace(FOOTNOTE, "");
  // A port in brackets names one call, and not the calls around it too.
  const remarks = /[>→,;\n]| [/\p{Pd}] |\) ?[/\p{Pd}]/u.test(call)
    ? []
    : (call.match(REMARK) ?? []);
  return [
    call,
    unmarked,
    unmarked.replace(/[([][^()[\]]*[)\]]\s*$/, ""),
    call
      .replace(REMARK, "")
      .replace(FOOTNOTE, "")
      .replace(/\.\s*$/, ""),
    // A service's name before the first call, a count of calls, or the day of the voyage.
    call
      .replace(/^[^:]+: (?=\p{L})/u, "")
      .replace(/(?<=\p{L}{3}) ([x×]|day |d ?\+? ?)?\d\d?$/iu, ""),
    ...remarks.map((remark) => remark.slice(1, -1)),
  ].map(textOf);
}

function withCountryLeftOut(text: string, isPort: IsPort): string | undefined {
  const [name = "", country, ...more] = text.split(",").map(textOf);
  return country !== undefined && more.length === 0 && isPort(name) && !isPort(country)
    ? name
    : undefined;
}

/** The port that a text names among these, once a remark, a footnote mark or a country is left out. */
export function portWithin(text: string, isPort: IsPort): string | undefined {
  return formsOf(text).find(isPort) ?? withCountryLeftOut(text, isPort);
}
