import { remembered } from "../remembered";
import { inPlainWords } from "./idioms";
import { hasUnitWord, isStated, type Unit, unitIn, statesOnly } from "./units";
import { glossary, isFiller, wordsOf } from "./words";

/** What a title or a remark says of units, as in "Volumes in TEU per week". */
export interface Statement {
  readonly unit: Unit;
  /** The figures that it is about. Empty where it does not say. */
  readonly subjects: readonly Subject[];
  /** The unit stands by itself, and so can be acted on. */
  readonly isPlain: boolean;
  /** The other words of its clause, which may say that it is about some rows only. */
  readonly context: string;
}

export type Subject = "volumes" | "money" | "revenue" | "cost" | "slots" | "time" | "weight";

const subjectNamed = glossary<Subject>([
  [
    "volumes",
    "volume volumes demand forecast forecasts quantities quantity bounds min max cargo liftings commitment commitments mengen объем объём 물량 volumen volúmenes 货量 貨量 箱量 运量 数量 需求 需要 物量",
  ],
  [
    "money",
    "money amounts prices price rates rate currency raten preise tarifs tarifas 运价 運價 金额 金額 币种 通貨",
  ],
  ["revenue", "revenue revenues freight freights 运费 運賃 收入"],
  ["cost", "cost costs kosten coûts costes 成本 費用 费用"],
  ["slots", "slot slots capacity capacities allocation allocations bsa 舱位 艙位"],
  ["time", "cycle cycles time times duration durations"],
  ["weight", "weight weights 重量"],
]);

const isConnective = glossary([
  [
    true,
    "all are is and figures values numbers data given shown stated quoted expressed counted measured measure based note nb basis uom alle angaben en 单位 單位 単位 均 为 以 按 计 は",
  ],
]);

/** The words of units and their subjects, in scripts that put no spaces between words. */
const UNSPACED =
  /[货貨箱运数物重]量|需[求要]|[运運][价價费賃]|金[额額]|币种|通貨|收入|成本|[費费]用|[舱艙]位|[单單単]位|美[元金]|人民币|[日欧港]元|港币|自然箱|[标標]箱|[月周週][度均間次]|全年|年間|[每均为以按计は]/gu;

/** A figure with a unit of its own, as in "BAF is 50 per TEU", says nothing of the table's. */
const OWN_AMOUNT =
  /(?<![\w'.,])(?!1?,?000s?\b|20\d\d\b|[12] ?[tf]eu)\d[\d.,]* ?(usd|eur|\p{Sc})?( ?(teus?|feus?|ffes?|t|tonnes)\b| ?(per |\/ ?)\p{L}+)+/giu;

/** The noughts of "5,000 rows" and "08:00" are no scale, unlike those of "in 1,000 USD". */
const ROUND_NUMBER = /(?<![\d.,])(?:\d+(?:[,.:]0{2,3})+|1000)(?!\d)/g;
const SCALE =
  /(\bin |[x×(] ?|^\s*)#(s\b| ?([A-Z]{3}\b|\p{Sc}))|(\bin |[x×] ?|\b[A-Z]{3} |\p{Sc} ?)#(s|\W*$)/u;

/** Says that the figures are not, or are no longer, in the unit that it names. */
export const HEDGED = /\b(not|convert\w*|was|were|divided)\b/i;

/** A span of time that is no week: "February 2027", "4 sailings". */
export const SPAN =
  /\b(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?|may(?=[ -]\d))\b|\b([2-9]|\d\d)[ -](weeks?|wks|sailings|voyages|months)\b|\b(28|3[01]|9[01]|365)[ -]days?\b|\b(ytd|mtd)\b|\b(weeks?|wks?|w) ?\d\d? ?(-|–|to) ?(weeks?|wk|w)? ?\d\d?\b|\d月/i;
const NOT_A_SPAN =
  /\b(as (of|at)|dated?|updated|revised|issued|valid|effective|from|since|average|weekly|(per|a) week)\b|\/ ?w(ee)?k|\d\d?(st|nd|rd|th)?[ -][a-z]{3,9}[ -]\d/i;

/** A statement for each clause that names a unit. */
export const statementsIn = remembered((typed): readonly Statement[] => {
  const text = inPlainWords(typed);
  const words = wordsIn(text);
  const statements = hasUnitWord(words) ? clausesOf(text).flatMap(statementsInClause) : [];

  const hasPeriod = statements.some(({ unit }) => unit.period !== undefined);
  const isOfSpan = !hasPeriod && SPAN.test(text) && !NOT_A_SPAN.test(text);
  return isOfSpan && words.some((word) => !/^\d/.test(word) && subjectNamed(word) === "volumes")
    ? [
        ...statements,
        { unit: { period: "month" }, subjects: ["volumes"], isPlain: false, context: text },
      ]
    : statements;
});

function wordsIn(text: string): string[] {
  return wordsOf(text.replace(UNSPACED, " $& "));
}

/** A clause also ends where it has a subject and a unit, and another subject follows. */
function clausesOf(text: string): string[] {
  const parts = text
    .normalize("NFKC")
    .replace(
      /\bunits? ?:|(?<!per |\/|in )\bunit (?=\S)|\d+年度?|\b(year|quarter|month|week):? \d+/gi,
      " ",
    )
    .replace(/(\p{L}+) ?\/ ?(?=(\p{L}+))/gu, (both, one: string, other: string) =>
      subjectNamed(one) && subjectNamed(other) && !/^slots?$/i.test(other) ? `${one} ` : both,
    )
    .replace(/\b(?:for|over) (?:the|one|a) (?:whole |full )?(?=month|quarter|year)/gi, "per ")
    .replace(
      /[,(] ?not (in |per )?\p{L}+|\b(updated|reviewed|revised|issued|paid|billed) \p{L}+ly\b/giu,
      " ",
    )
    .replace(OWN_AMOUNT, " figure ")
    .replace(ROUND_NUMBER, (number, start: number, all: string) =>
      /^1,?000$/.test(number) &&
      SCALE.test(all.slice(0, start) + "#" + all.slice(start + number.length))
        ? number
        : "number 1",
    )
    .replace(UNSPACED, " $& ")
    .split(/[;|\n。、]|[,.] |,(?!\d)| [-–—] /);
  return parts.flatMap((part) => {
    const clauses = [""];
    for (const word of part.split(" ")) {
      const clause = clauses.pop() ?? "";
      const isNew =
        subjectsIn(wordsOf(word)).length > 0 && !/\b(per|a)\s*$/i.test(clause) && isWhole(clause);
      clauses.push(...(isNew ? [clause, word] : [`${clause} ${word}`]));
    }
    return clauses;
  });
}

function isWhole(clause: string): boolean {
  const words = wordsOf(clause);
  const subject = words.findIndex((word) => subjectNamed(word));
  return subject >= 0 && isStated(unitIn(withoutSubjects(words.slice(subject))).unit);
}

/** "Slots" is a subject, but "per slot" is a unit. */
function isSubjectAt(words: readonly string[], index: number): boolean {
  const word = words[index] ?? "";
  const isUnit = /^slots?$/i.test(word) && /^(per|\/|a|in)$/i.test(words[index - 1] ?? "");
  return subjectNamed(word) !== undefined && !isUnit;
}

function subjectsIn(words: readonly string[]): Subject[] {
  return words.flatMap((word, index) => (isSubjectAt(words, index) && subjectNamed(word)) || []);
}

function withoutSubjects(words: readonly string[]): string[] {
  return words.filter(
    (word, index) =>
      !isSubjectAt(words, index) && !isConnective(word) && !isFiller(word, words[index - 1]),
  );
}

function statementsInClause(clause: string): Statement[] {
  const words = wordsOf(clause);
  const [subjects, rest] = [subjectsIn(words), withoutSubjects(words)];
  const { unit, others } = unitIn(rest);
  const context = others.join(" ");
  // "Annual plan" says how often it is made.
  const isOfPlan =
    subjects.length === 0 && statesOnly(unit, "period") && /plan|budget|contract/i.test(clause);
  if (others.length === 0)
    return isStated(unit) ? [{ unit, subjects, isPlain: !isOfPlan, context }] : [];

  // "Port-pair forecast (TEU)" and "Rates for Japan in EUR" state a unit among other words.
  const tails = clause.split(/[():]|\b(?:in|en) |(?=\bper )| and | incl| excl/i).slice(1);
  const plain = HEDGED.test(clause)
    ? []
    : tails.flatMap(statementsInClause).filter(({ isPlain }) => isPlain);
  const told = plain.reduce<Unit>((all, own) => ({ ...all, ...own.unit }), {});
  // Among other words, a single letter is no unit, and nor is a time in a text about no figures.
  const long = rest.filter((word, index) => /...|[^ -.0-~]/u.test(word) || rest[index - 1] === "/");
  const first = unitIn(long);
  // In "Week ahead, by TEU", the second measure is the unit.
  const second = unitIn(first.others).unit;
  const sure = isSpace(second) ? { ...first.unit, measure: second.measure } : first.unit;
  const isAllTold = Object.keys(sure).every((part) => part in told);
  if (plain.length > 0 && (isAllTold || /[(:]/.test(clause))) {
    const own = plain.flatMap((tail) => tail.subjects);
    return [{ unit: told, subjects: own.length > 0 ? own : subjects, isPlain: true, context }];
  }
  const isTelling =
    subjects.length > 0 || isSpace(sure) || (sure.currency ?? sure.scale) !== undefined;
  return isStated(sure) && isTelling ? [{ unit: sure, subjects, isPlain: false, context }] : [];
}

export function isSpace({ measure }: Unit): boolean {
  return measure === "TEU" || measure === "FEU";
}
