import { listedBriefly } from "../../common/phrases";
import type { ContainerType } from "../../contract/contract";
import type { UnknownLabel } from "../account";
import type { Row } from "../flatten/flatten";
import { IN_ALIASES } from "../flatten/header-checks";
import { quoted, type Spot } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { Aliases } from "../vocabulary/aliases";
import { COLUMNS } from "../vocabulary/columns";
import {
  containerCode,
  hasTwoLengths,
  kindOfBox,
  namesReefer,
  USUAL_TYPES,
} from "../vocabulary/container-codes";
import { typeKey } from "../vocabulary/spelling";
import type { InputTable } from "./input-table";

export interface WeighedType {
  readonly type: ContainerType;
  /** 0 where no weight is given. */
  readonly tonnes: number;
}

/** The rows of ContainerTypes if it has any, and otherwise the trade's standard types. */
export class ContainerTypes {
  /** The names in the table. */
  readonly names: readonly string[];
  readonly unknown: UnknownLabel[] = [];
  private readonly byKey = new Map<string, WeighedType>();
  private readonly byText = new Map<string, WeighedType | undefined>();
  /** Where each of the trade's names occurs. */
  private readonly spots = new Map<string, Spot>();
  private isSettled: boolean;

  constructor(
    table: InputTable | undefined,
    private readonly aliases: Aliases,
    private readonly log: ProblemLog,
  ) {
    if (table) this.readRows(table);
    this.names = [...this.byKey.values()].map(({ type }) => type.name);
    this.isSettled = this.names.length > 0;
  }

  /** What a type of the planner's own may be said to mean. */
  get choices(): readonly string[] {
    return this.names.length > 0 ? this.names : USUAL_TYPES;
  }

  /** Markets may tell 40HC from 40HQ. After it, another spelling of one of its types is that type. */
  settle(): void {
    this.isSettled = true;
    for (const [name, spot] of this.spots) {
      if (!hasTwoLengths(name, [...this.spots.keys()])) continue;
      const message = `${quoted(name)} is a 40 ft high cube among ISO codes, and elsewhere 45 ft long. Say whether it is 40HC or 45HC ${IN_ALIASES}.`;
      this.log.error(spot, message);
      this.unknown.push({ kind: "Type", text: name, ...spot, choices: this.choices });
      this.spots.delete(name);
    }
  }

  /** Undefined for an unknown type, which is reported where it first occurs. */
  inRow(table: InputTable, row: Row): WeighedType | undefined {
    const text = this.nameInRow(table, row);
    if (text === undefined || this.byText.has(text)) return this.byText.get(text ?? "");
    const name = this.aliases.standsFor(text, "Type");
    const found = this.byKey.get(typeKey(name)) ?? this.respelt(name) ?? this.addStandard(name);
    this.byText.set(text, found);
    if (!found) this.refuse(text, table.spot(row, COLUMNS.type));
    else if (this.names.length === 0) this.spots.set(name, table.spot(row, COLUMNS.type));
    return found;
  }

  /** Size and kind may be two columns: 40 and HC are 40 HC. A dry box goes by its size alone. */
  private nameInRow(table: InputTable, row: Row): string | undefined {
    const size = table.label(row, COLUMNS.type);
    if (size === undefined) return undefined;
    const { claims } = row.layout;
    if (!claims.has(COLUMNS.kind) && !claims.has(COLUMNS.reeferCargo) && !row.section) return size;
    const typed = table.text(row, COLUMNS.kind);
    const kind = typed === undefined ? "" : this.aliases.standsFor(typed, "Type");
    const isListed =
      this.byKey.has(typeKey(size + kind)) ||
      this.aliases.find(`${size} ${kind}`, "Type") !== undefined;
    const isKnown = kind === "" || isListed || kindOfBox(kind) !== undefined;
    if (!isKnown) {
      const message = `${quoted(kind)} is no kind of box that SlotPlan knows, so the type is read as ${size}. If it is a reefer or a high cube, type RF or HC.`;
      this.log.warning(table.spot(row, COLUMNS.kind), message, "unknown kinds of box");
    }
    const name =
      kind !== "" && isKnown && (isListed || adds(kind, size)) ? `${size} ${kind}` : size;
    if (!claims.has(COLUMNS.reeferCargo)) return name;
    const isReefer = table.flag(row, COLUMNS.reeferCargo);
    if (!isReefer && namesReefer(name) && !table.seemsBlank(row, COLUMNS.reeferCargo)) {
      const message = `Reefer says no, but ${name} is planned as a reefer. If it needs no plug, call it ${containerCode(name)?.identity.slice(0, 2) ?? "40"}NOR.`;
      this.log.warning(table.spot(row, COLUMNS.reeferCargo), message, "reefers marked as dry");
    }
    return isReefer && !namesReefer(name) && !this.byKey.get(typeKey(name))?.type.reefer
      ? `${name} RF`
      : name;
  }

  private respelt(name: string): WeighedType | undefined {
    const identity = containerCode(name)?.identity;
    if (!this.isSettled || identity === undefined) return undefined;
    const same = [...this.byKey.values()].filter(
      ({ type }) => containerCode(type.name)?.identity === identity,
    );
    return same.length === 1 ? same[0] : undefined;
  }

  private addStandard(name: string): WeighedType | undefined {
    const code = containerCode(name);
    if (!code || this.names.length > 0) return undefined;
    const standard = { type: { name, teu: code.teu, reefer: code.reefer }, tonnes: 0 };
    this.byKey.set(typeKey(name), standard);
    return standard;
  }

  private refuse(text: string, spot: Spot): void {
    const message =
      this.names.length > 0
        ? `The type ${quoted(text)} is not in ContainerTypes. Add it there, or use ${listedBriefly(this.names, "or")}.`
        : `The type ${quoted(text)} is unknown. Use a name such as 20, 40HC, 40RF or 22G1, say what it means ${IN_ALIASES}, or list your types with their TEU in a table named ContainerTypes.`;
    this.log.error(spot, message, "unknown container types");
    this.unknown.push({ kind: "Type", text, ...spot, choices: this.choices });
  }

  private readRows(table: InputTable): void {
    const firstRows = new Map<string, Row>();
    for (const row of table.rows) {
      const name = this.nameInRow(table, row);
      const teu = table.number(row, COLUMNS.teu) ?? containerCode(name ?? "")?.teu ?? 1;
      const tonnes = table.number(row, COLUMNS.tonnes, teu) ?? 0;
      if (name === undefined) continue;
      const usual = containerCode(name)?.teu ?? teu;
      if (Math.max(teu / usual, usual / teu) >= 1.9) {
        const message = `TEU is ${teu} for ${name}, which usually takes ${usual}. Slots are counted in TEU: check it.`;
        this.log.warning(table.spot(row, COLUMNS.teu), message, "types with an unusual TEU");
      }
      const first = firstRows.get(typeKey(name));
      if (first) {
        const message = `The type ${quoted(name)} is also in ${table.spot(first, COLUMNS.type).place}. Delete one of the rows.`;
        this.log.error(table.spot(row, COLUMNS.type), message, "types given twice");
      } else {
        firstRows.set(typeKey(name), row);
        this.byKey.set(typeKey(name), {
          type: { name, teu, reefer: this.isReefer(table, row, name) },
          tonnes,
        });
      }
    }
  }

  private isReefer(table: InputTable, row: Row, name: string): boolean {
    if (!table.has(COLUMNS.reefer)) return namesReefer(name);
    if (namesReefer(name) && table.seemsBlank(row, COLUMNS.reefer)) {
      const message = `${name} is a name for a reefer, but Reefer is blank, so it needs no plug. Type yes or no.`;
      this.log.warning(
        table.spot(row, COLUMNS.reefer),
        message,
        "reefers with a blank under Reefer",
      );
    }
    return table.flag(row, COLUMNS.reefer);
  }
}

/** Whether a kind says something that the name of the size does not. */
function adds(kind: string, size: string): boolean {
  const [alone, together] = [containerCode(size), containerCode(`${size} ${kind}`)];
  return kindOfBox(kind) === "special" && (!alone || alone.identity !== together?.identity);
}
