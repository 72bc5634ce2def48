import { labelKey } from "./spelling";

const WORD = /(?:US|HK|NT|\b[SACR])?\p{Sc}|[\p{L}\p{M}]+|\p{N}+|[%/#]/gu;

/** The words, numbers and signs of a text, as typed: "Rate40 (US$/box)" has Rate, 40, US$, / and box. */
export function wordsOf(text: string): string[] {
  // Plain ASCII, as most remarks are, needs no tables of Unicode.
  if (!/[^ -#%-~]|[a-z][A-Z]|'s\b/.test(text)) return text.match(/[a-zA-Z]+|\d+|[%/#]/g) ?? [];
  const spaced = text
    .normalize("NFKC")
    .replace(
      /(?<=\p{Ll})(?=\p{Lu})|(?<=[a-zA-Z])(?=[\u3040-\ud7af])|(?<=[\u3040-\ud7af])(?=\w)/gu,
      " ",
    )
    .replace(/['’]s\b/g, "");
  return spaced.match(WORD) ?? [];
}

/** Looks words up whatever their case. Each meaning lists its spellings, with spaces between. */
export function glossary<Meaning>(
  entries: readonly (readonly [meaning: Meaning, spellings: string])[],
): (word: string) => Meaning | undefined {
  const meanings = new Map(
    entries.flatMap(([meaning, spellings]) =>
      spellings.split(" ").map((word) => [labelKey(word), meaning] as const),
    ),
  );
  return (word) => meanings.get(labelKey(word));
}

/** One word for several that mean the same in any header. */
export const usualWord = glossary([
  ["MAX", "maximum maximal"],
  ["MIN", "minimum minimal"],
  ["SHIPS", "vessels vsls"],
  ["SHIP", "vessel vsl"],
  ["OUR", "own ours us we"],
  ["PARTNER", "partners theirs their"],
  ["SLOTS", "slot"],
  ["CURRENT", "today existing present"],
  ["SWAP", "exchange"],
  ["CONTAINER", "cntr ctr cont"],
  ["EQUIPMENT", "eqp eqpt equip eq"],
  ["COST", "costs"],
  ["RATE", "rates"],
  ["VOLUME", "volumes vol"],
  ["FREIGHT", "frt"],
  ["VARIABLE", "var"],
  ["DAYS", "day"],
]);

const filler = glossary([
  [true, "of the in no number qty code cd name locode un sum average avg mean amount amt laden"],
  [true, "est estimate estimated expected planned plan budget proforma nominal approx"],
  [true, "optional required input agreed contract contracted q h fy cy"],
]);

/** Whether a word adds nothing to a header's meaning, as in "Sum of Max" or "Est. cost Q1 2027". */
export function isFiller(word: string, before = ""): boolean {
  const isPeriod = /^20\d\d$/.test(word) || (/^\d\d?$/.test(word) && /^(q|h|fy|cy)$/i.test(before));
  return isPeriod || word === "#" || filler(word) === true;
}

/** One way of a round voyage. */
export const DIRECTION =
  /^([nsew] ?(\/ ?)?b|(north|south|east|west|out|in|home) ?(bound|ward)|(head|back) ?haul|return)$/i;

/** Whether words mark one stretch of a rotation that has several columns: "Port 3", "Rotation (SB)". */
export function isStretch(words: string): boolean {
  return DIRECTION.test(words) || /^(\d{1,3}( (st|nd|rd|th))?|cont(inue)?d?)$/i.test(words);
}

const yesOrNo = glossary([
  [true, "1 true y yes x ✓ ✔ √ ja oui si sí 是 はい ○"],
  [false, "0 false n no - – — nein non 否 いいえ ×"],
]);

/** Undefined where a text is neither yes nor no. A blank is no. */
export function flagOf(text: string): boolean | undefined {
  return text === "" ? false : yesOrNo(text);
}

const groupWord = glossary([
  [
    true,
    "limit limits terms exchange swap swaps slot slots bounds volume volumes demand forecast cargo market markets",
  ],
  [
    true,
    "line lines service services port ports pair route lane commercial financial financials economics",
  ],
  [
    true,
    "money rate rates price prices pricing data details inputs info and equipment container fleet",
  ],
]);

/** Whether words over several headers only say what those are about, as "Exchange limits" does. */
export function isGroupLabel(text: string): boolean {
  return !/^[([]/.test(text) && wordsOf(text).every((word) => groupWord(word) ?? isFiller(word));
}
