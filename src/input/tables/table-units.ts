import { figure } from "../../common/numbers";
import type { Claim } from "../flatten/claims";
import type { FlatTable, Row } from "../flatten/flatten";
import { headingSpot, IN_ALIASES } from "../flatten/header-checks";
import { isBlankOrZero, quoted, type Spot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { converted, type Figure, wrongUnit } from "../values/numbers";
import { unitOfLabel } from "../values/numerals";
import { bearingOn } from "../vocabulary/bearing";
import type { NumberColumn } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import {
  arranged,
  BOXES,
  type Conversion,
  conversionOf,
  DAYS,
  type Quantity,
  SAME,
  SLOTS,
} from "../vocabulary/quantities";
import { contradicts, isStated, type Unit } from "../vocabulary/units";
import type { Money } from "./money";
import { saysHowMuch, type Stated, statedFor } from "./stated-units";

/** How the figures of a column are converted, under one set of statements. */
interface Rule {
  /** Absent where they cannot be, which has been reported. */
  readonly conversion?: Conversion;
  readonly unit: Unit;
  /** What states the unit, where that is more than a currency. */
  readonly source?: Stated;
}

/** What became of one column's figures. */
interface Use {
  readonly column: NumberColumn;
  readonly stated: readonly Stated[];
  /** By what stands beside a figure, in its cell and in its row. */
  readonly rules: Map<string, Rule>;
  /** The first rule that changed a figure. */
  changedBy?: Rule;
  /** The first row in which a figure has no unit. */
  bareRow?: Row;
}

export interface UnitUse extends Pick<Use, "column" | "bareRow"> {
  readonly claim: Claim;
  /** Some figure has a unit. */
  readonly isStated: boolean;
  readonly convertedBy?: Stated;
}

const UNIT_COLUMNS = [
  COLUMNS.currency,
  COLUMNS.rowUnit,
  COLUMNS.rateUnit,
  COLUMNS.costUnit,
  COLUMNS.volumeUnit,
];

/** Brings a table's figures into SlotPlan's units, wherever their own is stated. */
export class TableUnits {
  private readonly uses = new Map<Claim, Use>();
  private readonly unitClaims: readonly Claim[];

  constructor(
    private readonly table: FlatTable,
    private readonly money: Money,
    private readonly log: ProblemLog,
  ) {
    const { claims } = table.header;
    this.unitClaims = claims.filter(({ column }) => UNIT_COLUMNS.includes(column));
    for (const claim of claims) {
      const { quantity } = claim.column;
      if (!quantity) continue;
      const column = { ...claim.column, quantity };
      const stated = statedFor(table, claim, column, log);
      this.uses.set(claim, {
        column,
        stated,
        rules: new Map([["", this.ruleFor(column, stated)]]),
      });
    }
  }

  /** The unit that a column's figures are taken to be in, where all are in the same. */
  unitOf(claim: Claim): Unit {
    const use = this.uses.get(claim);
    return (use?.changedBy ?? use?.rules.get(""))?.unit ?? {};
  }

  /** Undefined where the unit is at fault. `teu` is that of the row's box. */
  convert(row: Row, claim: Claim, { value, label }: Figure, teu: number): number | undefined {
    const use = this.uses.get(claim);
    if (!use) return value;
    let key = label;
    for (const { position } of this.unitClaims)
      key += `\n${textOf(this.table.view.cell(row.index, position))}`;
    let rule = use.rules.get(key);
    if (!rule) use.rules.set(key, (rule = this.ruleInRow(row, claim, use, label)));
    if (!rule.conversion) return undefined;
    const result = converted(value, rule.conversion, teu);
    if (!rule.source) use.bareRow ??= value === 0 ? undefined : row;
    else if (result !== value && !use.changedBy) {
      use.changedBy = rule;
      this.noteConversion(row, claim, rule.source, value, result);
    }
    return result;
  }

  /** What became of each column's figures, once all are read. */
  usesIn(claims: Iterable<Claim>): UnitUse[] {
    return [...claims].flatMap((claim) => {
      const use = this.uses.get(claim);
      if (!use) return [];
      const { column, bareRow, changedBy, rules } = use;
      const isStated = [...rules.values()].some(({ source }) => source);
      return [{ claim, column, bareRow, isStated, convertedBy: changedBy?.source }];
    });
  }

  private ruleInRow(row: Row, claim: Claim, use: Use, label: string): Rule {
    const { column } = use;
    const inRow = this.unitClaims
      .filter((own) => this.governs(own, claim))
      .map((own) => this.inUnitColumn(row, own, column));
    const inCell = this.inCell(row, claim, column, label);
    if (inCell === "fault" || inRow.includes("fault")) return { unit: {} };
    const nearer = [inCell, ...inRow].filter((stated) => typeof stated === "object");
    return nearer.length === 0
      ? (use.rules.get("") ?? { unit: {} })
      : this.ruleFor(column, [...nearer, ...use.stated]);
  }

  private inCell(
    row: Row,
    { position }: Claim,
    { name, quantity }: NumberColumn,
    label: string,
  ): Stated | "fault" | undefined {
    if (label === "") return undefined;
    const cell = this.table.view.cell(row.index, position);
    const spot = (): Spot => this.table.view.spot(row.index, position);
    const unit = unitOfLabel(label);
    // A stray format is common, and leaves the number as it was typed.
    if (!unit || (typeof cell === "object" && unit.currency !== undefined && !quantity.isMoney)) {
      const message = `${name} is shown with ${quoted(label)} by its number format, and is read as ${quantity.unit} all the same. Check it, and clear the format.`;
      this.log.warning(spot(), message, "unknown units in number formats");
      return undefined;
    }
    if (conversionOf(unit, quantity)) return { unit: arranged(unit, quantity), text: label, spot };
    const { fault, kind } = wrongUnit(cell, name, quantity);
    this.log.error(spot(), fault, `${kind} under ${name}`);
    return "fault";
  }

  private inUnitColumn(row: Row, own: Claim, column: NumberColumn): Stated | "fault" | undefined {
    const cell = this.table.view.cell(row.index, own.position);
    if (isBlankOrZero(cell)) return undefined;
    const [text, spot] = [textOf(cell), (): Spot => this.table.view.spot(row.index, own.position)];
    const said = unitOfLabel(text);
    if (!said) {
      this.log.error(
        spot(),
        `${own.column.name} is ${quoted(cell)}, which SlotPlan does not know. Type a unit such as USD, box or TEU, or set the column to Ignore ${IN_ALIASES}.`,
        "unknown units",
      );
      return "fault";
    }
    const isBare =
      said.currency === undefined && said.basis === undefined && said.period === undefined;
    if (
      own.column === COLUMNS.rowUnit &&
      isBare &&
      said.measure !== "box" &&
      this.hasMoneyPerBox()
    ) {
      if (this.table.header.claims.some((claim) => claim.column.quantity === BOXES)) {
        const message = `Unit is ${quoted(cell)}, which may be that of the rates or of the volumes. Rename the column Rate unit or Volume unit, or choose which it is ${IN_ALIASES}.`;
        this.log.error(headingSpot(this.table.view, own), message, "columns of unclear units");
        return "fault";
      }
      return column.quantity.isMoney
        ? { unit: arranged(said, column.quantity), text, spot, column: own }
        : undefined;
    }
    const isOfTime =
      column.name === COLUMNS.cycleDays.name && conversionOf(said, DAYS) !== undefined;
    const unit =
      own.column === COLUMNS.rowUnit
        ? bearingOn({ unit: said, subjects: isOfTime ? ["time"] : [] }, column)
        : isAbout(own, column.quantity)
          ? arranged(said, column.quantity)
          : {};
    return isStated(unit) ? { unit, text, spot, column: own } : undefined;
  }

  /** A Rate unit between the rate and the cost may be that of the rate alone. */
  private governs(own: Claim, { column, position }: Claim): boolean {
    const isCost = column === COLUMNS.cost || column === COLUMNS.furtherCost;
    if (own.column === COLUMNS.costUnit) return isCost;
    if (own.column !== COLUMNS.rateUnit || !isCost) return true;
    return !this.table.header.claims.some(
      (other) =>
        other.column === COLUMNS.costUnit ||
        (other.column === COLUMNS.revenue &&
          other.position < own.position &&
          own.position < position),
    );
  }

  private hasMoneyPerBox(): boolean {
    return this.table.header.claims.some(
      ({ column: { quantity } }) => quantity?.isMoney && quantity.bases?.box,
    );
  }

  private ruleFor({ name, quantity }: NumberColumn, statements: readonly Stated[]): Rule {
    let unit: Unit = {};
    let source: Stated | undefined;
    for (const stated of statements) {
      const { currency } = stated.unit;
      if (currency !== undefined && quantity.isMoney) this.money.isIn(currency, stated.spot);
      if (source && contradicts(unit, stated.unit)) {
        const message = `${name} is in ${quoted(source.text)} here, but ${stated.spot().place} says ${quoted(stated.text)}. Correct one of them.`;
        this.log.error(source.spot(), message, "figures with two units");
        return { unit };
      }
      const conversion = conversionOf(stated.unit, quantity);
      if (!conversion) {
        this.log.error(
          stated.spot(),
          refusal(name, quantity, stated),
          `units that do not convert to ${quantity.unit}`,
        );
        return { unit: stated.unit };
      }
      unit = { ...stated.unit, ...unit };
      if (
        saysHowMuch(stated.unit) &&
        (!source || (conversion !== SAME && conversionOf(source.unit, quantity) === SAME))
      )
        source = stated;
    }
    return { conversion: conversionOf(unit, quantity), unit, source };
  }

  private noteConversion(
    row: Row,
    { position, column }: Claim,
    source: Stated,
    from: number,
    to: number,
  ): void {
    const { view } = this.table;
    const isFormat =
      typeof view.cell(row.index, position) === "object" &&
      source.spot().place === view.spot(row.index, position).place;
    const inFormulas = isFormat
      ? " A formula that is given this range sees no number formats: put the unit in the header."
      : "";
    const message = `${column.name} is converted from ${quoted(source.text)} to ${column.quantity?.unit ?? ""}: ${from} in ${view.spot(row.index, position).place} is read as ${figure(to)}.${inFormulas}`;
    this.log[isFormat ? "warning" : "note"](source.spot(), message);
  }
}

function isAbout({ column }: Claim, quantity: Quantity): boolean {
  return column === COLUMNS.volumeUnit
    ? quantity === BOXES || quantity === SLOTS
    : quantity.isMoney === true;
}

function refusal(name: string, quantity: Quantity, { unit, text }: Stated): string {
  const why =
    unit.period !== undefined && quantity.isMoney && !quantity.periods
      ? `is a total for a ${unit.period}, not a rate`
      : unit.period !== undefined && quantity.periods?.[unit.period] === undefined
        ? `is per ${unit.period}, which has no one worth in ${quantity.unit}`
        : `does not convert to ${quantity.unit}`;
  return `${quoted(text)} ${why}. Give ${name} in ${quantity.unit}, and correct these words. If they are wrong, choose the unit ${IN_ALIASES}.`;
}
