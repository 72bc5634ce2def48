import type { NumberColumn } from "./column";
import { BOXES, DAYS, MONEY_PER_BOX, MONEY_PER_SLOT, SLOTS, TONNES_PER_BOX } from "./quantities";
import { isSpace, type Statement, type Subject } from "./statements";
import type { Unit } from "./units";

/** The part of a statement that is about a column's figures. */
export function bearingOn(
  { unit, subjects }: Pick<Statement, "unit" | "subjects">,
  column: NumberColumn,
): Unit {
  const { currency, scale, measure, basis, period } = unit;
  const names = (...own: Subject[]): boolean => own.some((subject) => subjects.includes(subject));
  const mayMean = (...own: Subject[]): boolean => subjects.length === 0 || names(...own);
  const isOfMoney = currency !== undefined || (basis !== undefined && measure === undefined);
  const isOfCargo = isSpace(unit) || measure === "box" || (measure === "tonne" && names("volumes"));

  switch (column.quantity.unit) {
    case MONEY_PER_BOX.unit: {
      const own = column.name.endsWith("Cost") ? "cost" : "revenue";
      if (!mayMean("money", own) || names("slots"))
        return stated({ currency: names("revenue", "cost") ? undefined : currency });
      // "Weekly rates" are rates, but "Revenue per week" is a total.
      const isTotal = basis === undefined && names(own) && !names("volumes", "money");
      if (isOfMoney || measure === undefined)
        return stated({ currency, scale, basis, period: isTotal ? period : undefined });
      return names("money", own) && !names("volumes") && isSpace(unit) ? { basis: measure } : {};
    }
    case MONEY_PER_SLOT.unit:
      if (names("slots") && names("money", "cost"))
        return stated({ currency, scale, basis, period: measure === "day" ? measure : period });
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
      return mayMean("slots", "volumes") &&
        !isOfMoney &&
        (isSpace(unit) || (names("slots") && measure === undefined))
        ? stated({ scale, measure, period })
        : {};
    case DAYS.unit:
      return names("time") ? stated({ measure }) : {};
    case TONNES_PER_BOX.unit:
      return stated({
        measure: mayMean("weight") && (measure === "kg" || measure === "lb") ? measure : undefined,
        basis: subjects.join() === "weight" ? basis : undefined,
      });
    default:
      return {};
  }
}

/** As `bearingOn`, for words that are known to be about this very column. */
export function bearingOnMarked(
  { unit, subjects }: Pick<Statement, "unit" | "subjects">,
  column: NumberColumn,
): Unit {
  const { isMoney, unit: own } = column.quantity;
  const implied: Subject[] = isMoney ? ["money"] : own === DAYS.unit ? ["time"] : [];
  return bearingOn({ unit, subjects: subjects.length > 0 ? subjects : implied }, column);
}

function stated(parts: Record<string, Unit[keyof Unit]>): Unit {
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined));
}
