import type { ContainerType } from "../../contract/contract";
import { listedBriefly } from "../../common/phrases";
import { COLUMNS } from "../vocabulary/columns";
import { isBlank, quoted, type Spot, textOf, whyUnusable } from "../grid";
import type { InputTable, Row } from "./input-table";
import { type ProblemLog } from "../problem-log";
import { typeKey } from "../vocabulary/spelling";

export interface WeighedType {
  readonly type: ContainerType;
  /** 0 where no weight is given. */
  readonly tonnes: number;
}

const STANDARD_TYPE = /^(20|40|45)(DC|GP|HC|HQ|RF|MT)?$/;
const STANDARD_TEU: Readonly<Record<string, number>> = { 20: 1, 40: 2, 45: 2.25 };

/** The rows of ContainerTypes if it has any, and otherwise the trade's standard types. */
export class ContainerTypes {
  /** The names in the table. */
  readonly names: readonly string[];
  private readonly byKey = new Map<string, WeighedType>();
  private readonly byText = new Map<string, WeighedType | undefined>();

  constructor(
    table: InputTable | undefined,
    private readonly log: ProblemLog,
  ) {
    if (table) this.readRows(table);
    this.names = [...this.byKey.values()].map(({ type }) => type.name);
  }

  /** Undefined for an unknown type, which is reported where it first occurs. */
  find(text: string, spot: () => Spot): WeighedType | undefined {
    if (this.byText.has(text)) return this.byText.get(text);
    const key = typeKey(text);
    const found = this.byKey.get(key) ?? this.addStandard(text, key);
    this.byText.set(text, found);
    if (!found) this.log.error(spot(), this.unknown(text), "unknown container types");
    return found;
  }

  private addStandard(name: string, key: string): WeighedType | undefined {
    const [, size = "", suffix] = STANDARD_TYPE.exec(key) ?? [];
    const teu = STANDARD_TEU[size];
    if (teu === undefined || this.names.length > 0) return undefined;
    const standard = { type: { name, teu, reefer: suffix === "RF" }, tonnes: 0 };
    this.byKey.set(key, standard);
    return standard;
  }

  private unknown(text: string): string {
    return this.names.length > 0
      ? `The type ${quoted(text)} is not in ContainerTypes. Add it there, or use ${listedBriefly(this.names, "or")}.`
      : `The type ${quoted(text)} is unknown. Use 20, 40 or 45, alone or with DC, GP, HC, HQ, RF or MT; or list your types with their TEU in a table named ContainerTypes.`;
  }

  private readRows(table: InputTable): void {
    const firstRows = new Map<string, Row>();
    for (const row of table.rows) {
      const name = table.label(row, COLUMNS.type);
      const teu = table.number(row, COLUMNS.teu) ?? 1;
      const tonnes = table.number(row, COLUMNS.tonnes) ?? 0;
      const key = typeKey(name ?? "");
      const reefer = table.has(COLUMNS.reefer) ? this.isReefer(table, row) : key.endsWith("RF");
      if (name === undefined) continue;
      const first = firstRows.get(key);
      if (first) {
        const message = `The type ${quoted(name)} is also in ${table.spot(first, COLUMNS.type).place}. Delete one of the rows.`;
        this.log.error(table.spot(row, COLUMNS.type), message, "types given twice");
      } else {
        firstRows.set(key, row);
        this.byKey.set(key, { type: { name, teu, reefer }, tonnes });
      }
    }
  }

  private isReefer(table: InputTable, row: Row): boolean {
    const cell = table.cell(row, COLUMNS.reefer);
    if (/^(1|true|y|yes|x|✓|✔|reefer)$/i.test(textOf(cell))) return true;
    if (!isBlank(cell) && !/^(0|false|n|no|dry|\p{Pd})$/iu.test(textOf(cell))) {
      const fault = whyUnusable(cell, "Reefer") ?? `Reefer is ${quoted(cell)}. Type yes or no.`;
      this.log.error(table.spot(row, COLUMNS.reefer), fault, "unclear cells under Reefer");
    }
    return false;
  }
}
