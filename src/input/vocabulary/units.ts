import { remembered } from "../remembered";
import { currencyNamed } from "./currencies";
import { glossary, wordsOf } from "./words";

const THINGS = [
  ["box", "box boxes bx container containers cntr cntrs unit units pcs move moves 箱 自然箱 本"],
  ["TEU", "teu teus slot slots evp дфэ 标箱 標箱"],
  ["FEU", "feu feus ffe ffes"],
  ["tonne", "t mt ton tons tonne tonnes dwt 吨 噸 トン"],
  ["kg", "kg kgs kilo kilos kilograms 公斤"],
  ["lb", "lb lbs pounds"],
  ["cubic metre", "cbm cbms"],
  ["percent", "% percent pct"],
  ["ship", "ship ships vessel vessels"],
  ["plug", "plug plugs"],
  ["leg", "leg legs"],
  ["consignment", "consignment"],
  ["mile", "nm mile miles"],
] as const;

const TIMES = [
  ["second", "s sec secs second seconds"],
  ["minute", "mins minute minutes"],
  ["hour", "h hr hrs hour hours 小时"],
  ["day", "d day days tage jours días dias 天 日"],
  ["week", "w wk wks week weeks woche wochen semaine semaines semana semanas 周 週 週間"],
  ["fortnight", "fortnight fortnights"],
  ["month", "mo mth mths month months monat mois mes 月"],
  ["quarter", "qtr quarter"],
  ["span of weeks", "semester"],
  ["year", "y yr year years annum jahr an año 年"],
  ["voyage", "voyage voy sailing trip roundtrip rv 航次"],
] as const;

export type Time = (typeof TIMES)[number][0];
export type Measure = (typeof THINGS)[number][0] | Time;

/** All that a text says of a unit. "'000 USD per TEU a week" has all but a measure. */
export interface Unit {
  readonly currency?: string;
  readonly scale?: number;
  readonly measure?: Measure;
  /** What it is per. */
  readonly basis?: Measure;
  readonly period?: Time;
}

const thingNamed = glossary(THINGS);
const timeNamed = glossary(TIMES);
const isPer = glossary([[true, "per / a each pro par por je 每"]]);
const scaleNamed = glossary([
  [0.01, "cent cents"],
  [100, "00 00s hundred hundreds"],
  [1e3, "k 000 000s 1000 1000s thousand thousands tsd 千"],
  [1e4, "万 萬"],
  [1e5, "lakh lakhs"],
  [1e6, "m mn mio million millions 百万"],
]);
const periodNamed = glossary<Time>([
  ["day", "daily"],
  ["week", "weekly wkly pw wöchentlich hebdomadaire semanal 周均 週次"],
  ["fortnight", "fortnightly"],
  ["month", "monthly mthly pm pcm monatlich mensuel mensual mensal 月度 月均 月間 月次"],
  ["quarter", "quarterly"],
  ["year", "yearly annual annually annualised annualized pa jährlich annuel anual 全年 年間"],
]);

/** Units that `wordsOf` parts or runs together, and how they read word by word. */
const RESPELT: readonly (readonly [RegExp, string])[] = [
  [/\bp (?:\/ )?([awm])\b/gi, "p$1"],
  [/\bm 3\b/gi, "cbm"],
  [/\b([tf]) e u\b/gi, "$1eu"],
  [
    /\b(?:per )?half (?:a )?year(?:ly)?\b|\b(?:per|for(?: the)?(?: whole)?) season\b/gi,
    "per semester",
  ],
  [
    /\b(?:totals?|cumulative) (?:for |over |of )?(?:(?:weeks|wks) \d+ (?:to )?\d+|(?:[3-9]|\d\d) (?:weeks|wks))\b/gi,
    "per semester",
  ],
  [/\b(twenty|20) (foot |ft )?equivalents?( units?)?\b/gi, "TEU"],
  [/\b(forty|40) (foot |ft )?equivalents?( units?)?\b/gi, "FEU"],
  [/\blocal (currency|ccy|cur)\b/gi, "LCY"],
  [/\b(one ?way|each way|single trip|per (direction|bound|way))\b/gi, "per leg"],
  [/\b(teus?|feus?|ffes?) (eq|equiv|equivalents?)\b/gi, "$1"],
  [/\b(per|every|\/) (2|two) (weeks|wks)\b/gi, "per fortnight"],
  [/\b(?:x )?1 ?000( s)?\b|\b000 s\b/gi, "000"],
  [/\bround (trip|voyage)\b/gi, "voyage"],
  [/\b(?:metric (?=ton)|calendar (?=day)|us (?=dollar))/gi, ""],
  [/\b[kt](usd|eur|[dns][koe]k|chf|teus?)\b/gi, "k $1"],
  [/\bm(usd|eur)\b/gi, "m $1"],
  [/(每|百万|[千万萬])(?=\S)/g, "$1 "],
];

/** The weight at which slots are counted: "@ 14t". */
export const AT_WEIGHT = / ?(@|\bat) ?\d\d(\.\d)? ?(m?t|tons?|tonnes)\b( homo\w*\.?)?/i;

/** The unit that some words state, and those of them that are no part of it. */
export function unitIn(typed: readonly string[]): { unit: Unit; others: string[] } {
  const words = respelt(typed.join(" ")).split(" ").filter(Boolean);
  const others: string[] = [];
  let unit: Unit = {};
  let per: string | undefined;
  for (const word of words) {
    const facet = facetOf(word, per !== undefined);
    if (facet && !contradicts(unit, facet)) unit = { ...unit, ...facet };
    else others.push(...(per === undefined ? [] : [per]), ...(isPer(word) ? [] : [word]));
    per = isPer(word) ? word : undefined;
  }
  return { unit, others: per === undefined ? others : [...others, per] };
}

const ANY_RESPELT = new RegExp(RESPELT.map(([from]) => from.source).join("|"), "i");

function respelt(text: string): string {
  return ANY_RESPELT.test(text)
    ? RESPELT.reduce((words, [from, to]) => words.replace(from, to), text)
    : text;
}

const isUnitWord = remembered((word) => facetOf(word, false) !== undefined);

/** A quick look, for a column that has another remark in every row. A scale is respelt as 000. */
export function hasUnitWord(words: readonly string[]): boolean {
  return respelt(words.join(" "))
    .split(" ")
    .some((word) => !/^[1-9]/.test(word) && isUnitWord(word));
}

function facetOf(word: string, followsPer: boolean): Unit | undefined {
  const [thing, time] = [thingNamed(word), timeNamed(word)];
  if (thing) return followsPer ? { basis: thing } : { measure: thing };
  if (time) return followsPer || time === "voyage" ? { period: time } : { measure: time };
  const [currency, scale, period] = [currencyNamed(word), scaleNamed(word), periodNamed(word)];
  if (currency !== undefined) return { currency };
  return scale === undefined ? period && { period } : { scale };
}

/** Whether two statements give one part of a unit differently. Currencies are checked elsewhere. */
export function contradicts(one: Unit, other: Unit): boolean {
  return (["scale", "measure", "basis", "period"] as const).some(
    (part) => one[part] !== undefined && other[part] !== undefined && one[part] !== other[part],
  );
}

/** The unit that a text is, with nothing else in it. */
export const unitNamed = remembered((text): Unit | undefined => {
  const { unit, others } = unitIn(wordsOf(text));
  return isStated(unit) && others.every((word) => /^in$/i.test(word)) ? unit : undefined;
});

export function isStated(unit: Unit): boolean {
  return Object.keys(unit).length > 0;
}

export function statesOnly(unit: Unit, facet: keyof Unit): boolean {
  return Object.keys(unit).join() === facet;
}

/** Whether words that were not understood hold a unit, or have its shape: "per pallet", "x100". */
export function looksLikeUnit(text: string): boolean {
  return (
    /\bper\b|\bx ?\d|%|[月年万萬千吨噸]|标箱/iu.test(text.replace(/\d+ ?[年月]/g, "")) ||
    /\b(teus?|feus?|ffes?|ton(ne)?s?|kgs?|thousands?|millions?|hours|weeks|wks|sailings|months?|daily|bi-?weekly|fortnight(ly)?|half.year|monthly|quarterly|annual|yearly|lump ?sum|[24]0(?![\d.,]))\b/i.test(
      text,
    )
  );
}
