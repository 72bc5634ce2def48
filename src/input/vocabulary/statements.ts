import type { NumberColumn } from "./column";
import { COLUMNS } from "./columns";
import { BOXES, DAYS, MONEY_PER_BOX, MONEY_PER_SLOT, SLOTS, TONNES_PER_BOX } from "./quantities";
import { isStated, type Unit, unitIn } from "./units";
import { glossary, isFiller, wordsOf } from "./words";

/** What a title or a remark says of units, as in "Volumes in TEU per week". */
export interface Statement {
  readonly unit: Unit;
  /** The figures that it is about. Empty where it does not say. */
  readonly subjects: readonly Subject[];
  /** It holds nothing else, and so can be acted on. */
  readonly isPlain: boolean;
}

type Subject = "volumes" | "money" | "revenue" | "cost" | "slots" | "time" | "weight";

const subjectNamed = glossary<Subject>([
  [
    "volumes",
    "volume volumes demand forecast forecasts quantities quantity bounds min max cargo liftings",
  ],
  ["money", "money amounts prices price rates rate currency"],
  ["revenue", "revenue revenues freight freights"],
  ["cost", "cost costs"],
  ["slots", "capacity capacities allocation allocations bsa"],
  ["time", "cycle cycles time times duration durations"],
  ["weight", "weight weights"],
]);

const isConnective = glossary([
  [
    true,
    "all are is and figures values numbers data given shown stated quoted expressed note nb basis uom 单位 単位",
  ],
]);

/** A statement for each clause that names a unit. */
export function statementsIn(text: string): Statement[] {
  const clauses = text.replace(/\bunits? ?:/gi, "").split(/[;|\n]|[,.] | [-–—] /);
  return clauses.flatMap((clause) => {
    const words = wordsOf(clause);
    const subjects = words.flatMap((word) => subjectNamed(word) ?? []);
    const rest = words.filter(
      (word, index) =>
        !subjectNamed(word) && !isConnective(word) && !isFiller(word, words[index - 1]),
    );
    const { unit, others } = unitIn(rest);
    if (others.length === 0) return isStated(unit) ? [{ unit, subjects, isPlain: true }] : [];
    // "Port-pair forecast (TEU)" and "Rates for Japan in EUR" state a unit among other words.
    const tail = /(?:[(:]|\bin )([^(:]*)$/i.exec(clause)?.[1];
    const plain = tail === undefined ? [] : statementsIn(tail).filter(({ isPlain }) => isPlain);
    if (plain.length > 0)
      return plain.map((own) => (own.subjects.length > 0 ? own : { ...own, subjects }));
    // Among other words, a single letter is no unit, and nor is a time in a text about no figures.
    const sure = unitIn(
      rest.filter((word, index) => /...|[\p{Sc}/]/u.test(word) || rest[index - 1] === "/"),
    ).unit;
    const isTelling =
      subjects.length > 0 || isSpace(sure) || (sure.currency ?? sure.scale) !== undefined;
    return isStated(sure) && isTelling ? [{ unit: sure, subjects, isPlain: false }] : [];
  });
}

function isSpace({ measure }: Unit): boolean {
  return measure === "TEU" || measure === "FEU";
}

/** The part of a statement that is about a column's figures. */
export function bearingOn(
  { unit, subjects }: Omit<Statement, "isPlain">,
  column: NumberColumn,
): Unit {
  const { currency, scale, measure, basis, period } = unit;
  const names = (...own: Subject[]): boolean => own.some((subject) => subjects.includes(subject));
  const mayMean = (...own: Subject[]): boolean => subjects.length === 0 || names(...own);
  const isOfMoney = currency !== undefined || (basis !== undefined && measure === undefined);
  const isOfCargo = isSpace(unit) || measure === "box" || (measure === "tonne" && names("volumes"));

  switch (column.quantity.unit) {
    case MONEY_PER_BOX.unit: {
      const own = column.name === COLUMNS.cost.name ? "cost" : "revenue";
      if (!mayMean("money", own))
        return stated({ currency: names("revenue", "cost") ? undefined : currency });
      if (isOfMoney || measure === undefined) return stated({ currency, scale, basis });
      return names("money", own) && !names("volumes") && isSpace(unit) ? { basis: measure } : {};
    }
    case MONEY_PER_SLOT.unit:
      // "USD per box" over a sheet of lines is about the freight.
      return stated({
        currency,
        scale: isOfMoney ? scale : undefined,
        basis: basis === "FEU" ? basis : undefined,
      });
    case BOXES.unit:
      if (isOfMoney) return names("volumes") && isOfCargo ? stated({ measure, period }) : {};
      if (!mayMean("volumes")) return {};
      return isOfCargo || measure === undefined ? stated({ scale, measure, period }) : {};
    case SLOTS.unit:
      return mayMean("slots", "volumes") && isSpace(unit) && !isOfMoney
        ? stated({ scale, measure, period })
        : {};
    case DAYS.unit:
      return names("time") ? stated({ measure }) : {};
    case TONNES_PER_BOX.unit:
      return mayMean("weight") && (measure === "kg" || measure === "lb") ? { measure } : {};
    default:
      return {};
  }
}

function stated(parts: Record<string, Unit[keyof Unit]>): Unit {
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined));
}
