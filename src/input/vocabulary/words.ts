import { labelKey } from "./spelling";

const WORD = /(?:US|HK|NT|\b[SACR])?\p{Sc}|[\p{L}\p{M}]+|\p{N}+|[%/#]/gu;

/** The words, numbers and signs of a text, as typed: "Rate40 (US$/box)" has Rate, 40, US$, / and box. */
export function wordsOf(text: string): string[] {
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
]);

const filler = glossary([
  [true, "of the in no number qty code name locode un sum average avg mean"],
  [true, "est estimate estimated expected planned plan budget proforma nominal approx"],
  [true, "optional required input agreed contract contracted q h fy cy"],
]);

/** Whether a word adds nothing to a header's meaning, as in "Sum of Max" or "Est. cost Q1 2027". */
export function isFiller(word: string, before = ""): boolean {
  const isPeriod = /^20\d\d$/.test(word) || (/^\d\d?$/.test(word) && /^(q|h|fy|cy)$/i.test(before));
  return isPeriod || word === "#" || filler(word) === true;
}

/** Marks one stretch of a rotation that has several columns: "Port 3", "Rotation (SB)". */
export const STRETCH =
  /^(\d{1,3}( (st|nd|rd|th))?|[nsew] ?(\/ )?b|(north|south|east|west|out|in|home) ?(bound|ward)|(head|back) ?haul|return|cont(inue)?d?)$/i;

/** "Total", alone. */
export const PLAIN_TOTAL = /^\s*(grand |sub-? ?)?totals?:?\s*$/i;

const TOTAL_WORD =
  "(?:grand |sub-? ?|sous-)?(?:totals?|totale|totaal|totalt|ttl)|sum|suma|soma|somme|average|(?:zwischen|gesamt)?(?:summe|ergebnis)|gesamt|i alt|razem|toplam|jumlah|tổng|итого?|всего";

/** Also "Total Japan", and "JPTYO Total" as Excel's Subtotal command writes it. */
export const ANY_TOTAL = new RegExp(
  `^(?:${TOTAL_WORD})(?!\\p{L})| (?:${TOTAL_WORD}):?$|[合总總総小集][计計]|汇总|匯總|[합소총]계|요약|รวม|المجموع`,
  "iu",
);

/** Stands for the cell above. */
export const DITTO =
  /^(["“”„″〃↑]|''|,,|-?\s?["”]\s?-?|-do-|do\.|ditto|idem|same( as above)?|同上)$/i;

/** Says that a size has no market. */
export const NOT_OFFERED = /^(\p{Pd}+|n\/?a|n\.a\.|nil|none|x)$/iu;

/** Says that a row, or the rows under a heading, should not count. */
export const SWITCHED_OFF =
  /(?<!\p{L})(cancell?ed|suspended|withdrawn|expired|inactive|discontinued|terminated|obsolete|superseded|deleted?|closed|lost|void|on hold|draft|old|exclude[d]?|do not use|not (in use|used|valid|active))(?!\p{L})|停航|取消|作废|失效|休止|廃止/iu;

/** The header of a column of remarks or references, which cannot bear on a plan. */
export const REMARKS =
  /^(notes?|remarks?|comments?|description|explanation|owner|source|date|no\.?|nr\.?|s\/?n|#|id|row|item|ref(erence)?\.?|(last )?updated.*|eta|etd|terminal|trade( lane)?|region|country|direction|备注|備考|備註|序号|비고)$/i;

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
    "limit limits terms exchange swap swaps slot slots bounds volume volumes demand cargo market markets",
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

/** The header of figures that planners keep for reference, and would not expect to be planned with. */
export const FOR_REFERENCE =
  /\b(id|no|nr|ref|code|year|built|imo|speed|knots|distance|miles|nm|rank|index|last|previous|prior|ly|ytd|actuals?|history|utili[sz]ation|load factor|check|diff|variance|phone|version)\b/i;

/** The header of a column in which No switches a row off. */
export const IN_USE =
  /^(active|include[d]?|in use|use[d]?|enabled?|valid|live|in scope|on|status)\b/i;

export const VALID_UNTIL =
  /\b(valid(ity)? ?(to|until|till|thru|through|end)|expir\w*|end date|effective to)\b|^validity$/i;
