import { type HeaderAccount, IGNORE } from "../account";
import { sameName } from "../addresses";
import { COLUMNS } from "../vocabulary/columns";
import {
  argumentName,
  cellAt,
  cellSpot,
  type Grid,
  quoted,
  rangeSpot,
  type Spot,
  textOf,
} from "../grid";
import { headerFinder } from "../flatten/header";
import { reportIgnoredColumns } from "../review/ignored-columns";
import { type InputTable, openTable } from "./input-table";
import type { ProblemLog } from "../problem-log";
import type { SettingsReading } from "../read-settings";
import type { FoundTable, TableName } from "../reading";
import { BOUNDS, columnsIn, MARKETS, type Schema } from "../vocabulary/schemas";
import { SETTINGS } from "../vocabulary/settings";
import { gridNamed, hasTable, type Tables } from "../find/tables";

/** One side's rates and bounds. Either is absent if it cannot be read. */
export interface CargoTables {
  readonly rates?: InputTable;
  readonly bounds?: InputTable;
}

export function foundTable(table: TableName, grid: Grid, rows: number): FoundTable {
  return {
    table,
    ...rangeSpot(grid),
    reference: grid.source?.reference,
    rows,
    headers: [],
    choices: [],
    totals: [],
  };
}

function accountOf({ grid, header }: InputTable): Pick<FoundTable, "headers" | "choices"> {
  const positions = [...header.claims.map(({ position }) => position), ...header.ignored];
  const headers = positions
    .sort((a, b) => a - b)
    .map((position): HeaderAccount => {
      const column = header.claims.find((claim) => claim.position === position)?.column;
      return {
        ...cellSpot(grid, header.row, position),
        text: textOf(cellAt(grid, header.row, position)),
        status: column ? "read" : "unknown",
        meaning: column?.name,
        unit: column?.quantity?.unit,
        isAliased: false,
      };
    });
  const choices = columnsIn(header.schema).map(({ name, quantity }) => ({
    meaning: name,
    units: quantity ? [quantity.unit] : [],
  }));
  return { headers, choices: [...choices, { meaning: IGNORE, units: [] }] };
}

/** Opens each table under its own name or the one that a setting gives, and lists what it found. */
export class TableOpener {
  readonly found: FoundTable[] = [];

  constructor(
    private readonly tables: Tables,
    private readonly reading: SettingsReading,
    private readonly log: ProblemLog,
  ) {}

  grid(table: TableName): Grid | undefined {
    return gridNamed(this.tables, this.choice(table).name, this.log);
  }

  /** Reports a table that is not there. */
  require(table: TableName, otherRemedy = ""): void {
    const { name, spot } = this.choice(table);
    if (hasTable(this.tables, name)) return;
    if (this.tables.from === "workbook") {
      const message = `There is no table named ${quoted(name)}. Select its cells with their header and type ${name} in the Name Box, or give that name to an Excel table or a sheet.${otherRemedy}`;
      this.log.error(spot ?? { place: name }, message);
    } else if (spot) {
      const message = `A formula that is given ranges reads no others. Pass ${name} as its ${argumentName({ name: table })}, and clear this setting.`;
      this.log.error(spot, message);
    } else {
      const message = `It is missing or empty. Pass the ${table} table, with its header row.${otherRemedy}`;
      this.log.error({ place: argumentName({ name }) }, message);
    }
  }

  open(table: TableName, schema: Schema): InputTable | undefined {
    const opened = this.openListed(table, schema);
    if (opened) reportIgnoredColumns(opened, this.log);
    return opened;
  }

  /** The bounds come from their own table, or else from the columns of the rates. */
  openCargo(
    ratesName: TableName,
    boundsName: TableName,
    typeNames: readonly string[],
  ): CargoTables {
    const rates = this.openListed(ratesName, MARKETS, typeNames);
    let bounds = this.openListed(boundsName, BOUNDS, typeNames);
    const { name, spot } = this.choice(boundsName);
    if (spot) this.require(boundsName);
    else if (rates && !hasTable(this.tables, name)) {
      const inside = headerFinder(BOUNDS, typeNames).inGrid(rates.grid);
      if (inside?.claims.some(({ column }) => column === COLUMNS.max)) {
        bounds = openTable(rates.grid, BOUNDS, this.log, typeNames);
      } else if (rates.rows.length > 0) {
        this.require(boundsName, ` Or add Min and Max columns to ${rates.grid.name}.`);
      }
    }
    if (bounds?.rows.length) this.require(ratesName);
    if (rates) reportIgnoredColumns(rates, this.log, bounds);
    if (bounds && bounds.grid !== rates?.grid) reportIgnoredColumns(bounds, this.log, rates);
    return { rates, bounds };
  }

  private openListed(
    table: TableName,
    schema: Schema,
    typeNames?: readonly string[],
  ): InputTable | undefined {
    const grid = this.grid(table);
    if (!grid) return undefined;
    const opened = openTable(grid, schema, this.log, typeNames);
    this.found.push({
      ...foundTable(table, grid, opened?.indexes.length ?? 0),
      ...(opened && accountOf(opened)),
    });
    return opened;
  }

  /** The name to look for, and the place of the setting if that is where it comes from. */
  private choice(table: TableName): { name: string; spot?: Spot } {
    const key = SETTINGS.find(({ name }) => name === table)?.key;
    const name = key && this.reading.settings[key];
    if (!key || typeof name !== "string" || sameName(name, table)) {
      return { name: table };
    }
    return { name, spot: this.reading.spots[key] };
  }
}
