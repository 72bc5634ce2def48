import type { Row } from "../flatten/flatten";
import { IN_ALIASES } from "../flatten/header-checks";
import { quoted, type Spot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import { portWithin } from "../values/rotation";
import type { Aliases } from "../vocabulary/aliases";
import type { Column } from "../vocabulary/column";
import { COLUMNS } from "../vocabulary/columns";
import { labelKey, Labels } from "../vocabulary/spelling";
import type { Cell } from "../workbook";
import type { InputTable } from "./input-table";

const PORT_COLUMNS = [COLUMNS.origin, COLUMNS.destination, COLUMNS.hub];

/** Gives each port one label, in rotations and markets alike. Rotations are read first. */
export class Ports {
  private readonly labels: Labels;
  private readonly namedKeys = new Set<string>();
  private readonly calledKeys = new Set<string>();
  private readonly byCell = new Map<Cell, string>();

  /** `tables` are those that name ports, which settles what a rotation's separators leave open. */
  constructor(
    tables: readonly (InputTable | undefined)[],
    private readonly aliases: Aliases,
    private readonly log: ProblemLog,
  ) {
    this.labels = new Labels(log);
    const cells = new Set<Cell>();
    for (const table of tables) {
      for (const column of PORT_COLUMNS.filter((own) => table?.has(own))) {
        for (const row of table?.rows ?? []) cells.add(table?.cell(row, column) ?? null);
      }
    }
    for (const cell of cells) this.namedKeys.add(labelKey(aliases.standsFor(textOf(cell), "Port")));
    this.namedKeys.delete("");
  }

  /** Whether a market or a hub names this port, or Aliases does. */
  readonly isNamed = (text: string): boolean =>
    this.namedKeys.has(labelKey(text)) || this.aliases.find(text, "Port") !== undefined;

  call(text: string, spot: Spot): string {
    const port = this.labels.labelFor(this.aliases.standsFor(text, "Port"), () => spot);
    this.calledKeys.add(labelKey(port));
    return port;
  }

  /** Undefined where the cell has an error. */
  inCell(table: InputTable, row: Row, column: Column): string | undefined {
    const cell = table.cell(row, column);
    const known = this.byCell.get(cell);
    if (known !== undefined) return known;
    const text = table.label(row, column);
    if (text === undefined) return undefined;
    const spot = (): Spot => table.spot(row, column);
    const meant = this.aliases.standsFor(text, "Port");
    const called = portWithin(meant, (name) => this.calledKeys.has(labelKey(name))) ?? meant;
    if (called !== meant) {
      const message = `${quoted(text)} is in no rotation, and is taken to be ${quoted(called)}. If it is, say so ${IN_ALIASES}. If not, correct it.`;
      this.log.warning(spot(), message, "ports with a remark or a country");
      this.namedKeys.add(labelKey(called));
    }
    const port = this.labels.labelFor(called, spot);
    this.byCell.set(cell, port);
    return port;
  }
}
