import { sum } from "../../common/lists";
import type { LooseWords } from "../find/loose-words";
import { claimFor, hasMoney } from "../flatten/header";
import { IN_ALIASES } from "../flatten/header-checks";
import { isBlank, quoted, type Spot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { InputTable } from "../tables/input-table";
import type { Money } from "../tables/money";
import { saysHowMuch } from "../tables/stated-units";
import { isFigure } from "../values/numerals";
import { bearingOn, bearingOnMarked } from "../vocabulary/bearing";
import type { NumberColumn } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import { BOXES, isSameUnit, SLOTS } from "../vocabulary/quantities";
import { type Statement, statementsIn } from "../vocabulary/statements";
import { unitIn, unitNamed, statesOnly } from "../vocabulary/units";
import { wordsOf } from "../vocabulary/words";
import type { UnreadColumn } from "./column-texts";

/** Names the units that are stated where no figure takes them from, and would change one. */
export class UnusedUnits {
  private readonly named = new Set<string>();

  constructor(
    private readonly tables: readonly InputTable[],
    private readonly money: Money,
    private readonly log: ProblemLog,
  ) {}

  /** In a column that is not read: "Rate quoted per TEU" under Remarks, or a currency on each row. */
  inColumn(table: InputTable, { header, spot, texts, position }: UnreadColumn): void {
    if (texts.size === 0) this.beside(table, { ...spot, text: header });
    else if (LONG_PERIOD.test(header)) {
      const column = changedBy({ unit: { period: "month" }, subjects: ["volumes"] }, table);
      if (column) this.report("warning", { ...spot, text: header }, table, column, IN_HEADER);
    }
    const isOfContract = /valid|contract|billing|review|term|tender/i.test(header);
    const isOfUnits = [...texts.keys()].every((text) => unitNamed(text));
    for (const [text, [row = 0]] of texts) {
      const at = (): Spot => table.flat.view.spot(row, position);
      // One or two letters are a code, such as W for westbound or KR for Korea.
      if (
        (!isOfUnits && statementsIn(text).length === 0) ||
        isFigure(text) ||
        /^[a-z]{1,2}$/i.test(text)
      )
        continue;
      if (isOfContract && statesOnly(unitNamed(text) ?? {}, "period")) continue;
      const currency = isOfUnits ? unitNamed(text)?.currency : undefined;
      if (currency !== undefined && hasMoney(table.flat.header)) this.money.isIn(currency, at);
      else this.ofRow(table, { ...at(), text }, isOfUnits);
    }
  }

  /** "Total TEU" beside the plain sum of a column says that the column is in TEU. */
  inTotals(table: InputTable): void {
    const { view, header, body } = table.flat;
    const row = body.totals.at(-1);
    const position = claimFor(header, COLUMNS.max)?.position;
    if (row === undefined || position === undefined) return;
    const amount = (own: number): number => Number(textOf(view.cell(own, position)));
    const labels = view
      .columnsOf(row)
      .filter((own) => !isBlank(view.cell(row, own)) && !isFigure(view.cell(row, own)));
    const text = labels.map((own) => textOf(view.cell(row, own))).join(" ");
    const column = changedBy({ unit: unitIn(wordsOf(text)).unit, subjects: ["volumes"] }, table);
    if (column && Math.abs(sum(body.data, amount) - amount(row)) < 0.5)
      this.report("error", { ...view.spot(row, labels[0] ?? 0), text }, table, column, IN_HEADER);
  }

  /** In the note on a cell, which is about that cell's column. Says whether it was named. */
  inNote(table: InputTable, words: LooseWords, position: number): boolean {
    const claims = table.flat.header.claims.filter((claim) => claim.position === position);
    for (const { claim, column } of table.units.usesIn(claims)) {
      const own = table.units.unitOf(claim);
      for (const statement of statementsIn(words.text)) {
        const said = bearingOnMarked(statement, column);
        if (!isSameUnit(own, { ...own, ...said }, column.quantity))
          this.report(
            "warning",
            words,
            table,
            column,
            "Convert the figures that it is about, or put their unit in the header.",
          );
        else if (column.quantity.isMoney)
          this.ofCurrency(words, { ...statement, subjects: ["money"] }, true);
      }
    }
    return this.named.has(words.place);
  }

  private ofRow(table: InputTable, words: LooseWords, isSure: boolean): void {
    for (const statement of statementsIn(words.text)) {
      const { unit, subjects, isPlain } = statement;
      const isBareTime = subjects.length === 0 && statesOnly(unit, "period");
      const column =
        changedBy(statement, table, true) ??
        (isSure && !hasQuantity(table, BOXES.unit)
          ? changedBy({ unit, subjects: ["money"] }, table, true)
          : undefined);
      if (column && (isPlain || subjects.length > 0)) {
        const remedy = `Give each row its unit in a column headed ${column.quantity.isMoney ? "Rate unit" : "Volume unit"}, or convert the figure and delete these words.`;
        this.report(
          isPlain && (isSure || !isBareTime) ? "error" : "warning",
          words,
          table,
          column,
          remedy,
        );
      } else if (hasMoney(table.flat.header)) this.ofCurrency(words, statement, true);
    }
  }

  /** In the titles of other tables, the names of sheets, and words that stand in no table. */
  elsewhere(looseWords: readonly LooseWords[]): void {
    const remarks = this.tables.flatMap((own) =>
      own.flat.remarks.map((remark) => ({ own, remark })),
    );
    const places = new Set(remarks.map(({ remark }) => remark.place));
    for (const table of this.tables) {
      const sheet = table.grid.corner?.sheet;
      const isAlone = this.tables.every(
        (other) => other === table || other.grid.corner?.sheet !== sheet,
      );
      for (const words of looseWords.filter(({ place }) => !places.has(place))) {
        if (isAlone && words.area?.sheet === sheet) this.beside(table, words);
        else this.afar(table, words);
      }
      for (const { own, remark } of remarks) {
        if (own !== table) this.afar(table, remark, own);
        else
          for (const statement of statementsIn(remark.text))
            if (hasMoney(table.flat.header)) this.ofCurrency(remark, statement, false);
      }
      if (sheet !== undefined && isAlone)
        this.beside(table, { ...table.headerSpot(), text: sheet }, "warning");
    }
  }

  private beside(
    table: InputTable,
    words: LooseWords,
    gravest: "error" | "warning" = "error",
  ): void {
    for (const statement of statementsIn(words.text)) {
      const column = changedBy(statement, table);
      const isSure =
        statement.isPlain && statement.context === "" && /\bin\b|\bper\b|[:：/]/i.test(words.text);
      if (column) this.report(isSure ? gravest : "warning", words, table, column, IN_HEADER);
      else if (hasMoney(table.flat.header)) this.ofCurrency(words, statement, false);
    }
  }

  /** Far from a table, words must say what they are about, and have nothing nearer to be about. */
  private afar(table: InputTable, words: LooseWords, nearer?: InputTable): void {
    for (const statement of statementsIn(words.text)) {
      const isGeneral = statement.subjects.length > 0 || /^\W*all\b/i.test(words.text);
      const column = statement.isPlain && isGeneral ? changedBy(statement, table) : undefined;
      // Over a table of lines, volumes may be slots, but not from afar.
      if (column?.quantity === SLOTS && !statement.subjects.includes("slots")) continue;
      if (
        column &&
        !(
          nearer &&
          (column.quantity.isMoney
            ? hasMoney(nearer.flat.header)
            : hasQuantity(nearer, column.quantity.unit))
        )
      )
        this.report("warning", words, table, column, IN_HEADER);
    }
  }

  private ofCurrency(
    { text, place, area }: LooseWords,
    { unit, subjects, isPlain }: Statement,
    isOfRow: boolean,
  ): void {
    const { currency } = unit;
    if (currency === undefined || (subjects.length === 0 && !(isOfRow && isPlain))) return;
    if (/convert|exchange rate|\bfx\b|=/i.test(text)) return;
    const other = this.money.otherThan(currency);
    // On one row among others, a currency is worth naming only because it is not theirs.
    if (other === undefined && (!isOfRow || this.money.currencies.size > 0)) return;
    this.named.add(place);
    const message = `${quoted(text)} names ${currency}, but ${other ?? "nothing says that all money is in it"}. A contract has one currency: convert any figure that is in another, and put the currency in the header.`;
    this.log.warning({ place, area }, message, "remarks that name a currency");
  }

  private report(
    severity: "error" | "warning",
    { text, place, area }: LooseWords,
    table: InputTable,
    column: NumberColumn,
    remedy: string,
  ): void {
    if (this.named.has(place)) return;
    this.named.add(place);
    const reading = severity === "error" ? "would be" : "is";
    const message = `${quoted(text)} names a unit, but ${column.name} in ${table.grid.name} ${reading} read as ${column.quantity.unit}. ${remedy}`;
    this.log[severity]({ place, area }, message, "units that are not used");
  }
}

/** The header of a column whose rows may each be for so long. */
const LONG_PERIOD = /^(month|quarter|qtr|period|月份?)$/i;
const IN_HEADER = `Put the true unit in that column's header, or choose it ${IN_ALIASES}.`;

/** A unit in a header outweighs one further off, but not one that is about a single row. */
function changedBy(
  statement: Pick<Statement, "unit" | "subjects">,
  table: InputTable,
  isOfRow = false,
): NumberColumn | undefined {
  return table.units.usesIn(table.flat.header.claims).find(({ claim, column }) => {
    const [own, said] = [table.units.unitOf(claim), bearingOn(statement, column)];
    if (!saysHowMuch(said)) return false;
    return !isSameUnit(own, isOfRow ? { ...own, ...said } : { ...said, ...own }, column.quantity);
  })?.column;
}

function hasQuantity({ flat }: InputTable, unit: string): boolean {
  return flat.header.claims.some(({ column }) => column.quantity?.unit === unit);
}
