import { listedBriefly } from "../../common/phrases";
import { sameName } from "../addresses";
import { gridNamed, hasTable, type Tables } from "../find/tables";
import { flatten, orient } from "../flatten/flatten";
import { isComplete, missingColumns } from "../flatten/header";
import { headingSpot, IN_ALIASES } from "../flatten/header-checks";
import type { Lexicon } from "../flatten/headings";
import { argumentName, type Grid, quoted, rangeSpot, type Spot, textOf } from "../grid";
import type { ProblemLog } from "../problem-log";
import type { SettingsReading } from "../read-settings";
import type { TableName } from "../reading";
import { Aliases } from "../vocabulary/aliases";
import { COLUMNS } from "../vocabulary/columns";
import {
  ALIASES,
  BOUNDS,
  HUBS,
  MARKETS,
  MARKETS_WITH_BOUNDS,
  type Schema,
} from "../vocabulary/schemas";
import { SETTINGS } from "../vocabulary/settings";
import { readAliases } from "./aliases";
import { InputTable } from "./input-table";
import { Money } from "./money";

/** One side's rates and bounds, which may be one table. Either is absent if it cannot be read. */
export interface CargoTables {
  readonly rates?: InputTable;
  readonly bounds?: InputTable;
}

export interface Opened {
  readonly name: TableName;
  readonly grid: Grid;
  /** Absent where it has no header. */
  readonly table?: InputTable;
  /** The container types that its header may name. */
  readonly typeNames: readonly string[];
}

/** Opens each table under its own name or the one that a setting gives, and lists what it opened. */
export class TableOpener {
  readonly opened: Opened[] = [];
  readonly money: Money;
  readonly aliases: Aliases = new Aliases();

  constructor(
    private readonly tables: Tables,
    private readonly log: ProblemLog,
    private readonly reading?: Pick<SettingsReading, "settings" | "spots">,
  ) {
    this.money = new Money(log);
    this.aliases = readAliases(this.open("Aliases", ALIASES), log);
  }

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

  open(name: TableName, schema: Schema, typeNames: readonly string[] = []): InputTable | undefined {
    if (schema.mayBeOwn && this.isPlannersOwn(name, schema, typeNames)) return undefined;
    const grid = this.grid(name);
    return grid && this.openGrid(name, grid, schema, typeNames);
  }

  /** The bounds come from their own table, or else from the sheet of the rates. */
  openCargo(
    ratesName: TableName,
    boundsName: TableName,
    typeNames: readonly string[],
  ): CargoTables {
    const { name, spot } = this.choice(boundsName);
    if (spot || hasTable(this.tables, name)) {
      const [rates, bounds] = [
        this.open(ratesName, MARKETS, typeNames),
        this.open(boundsName, BOUNDS, typeNames),
      ];
      this.require(boundsName);
      if (bounds?.rows.length) this.require(ratesName);
      return { rates, bounds };
    }
    const rates = this.open(ratesName, MARKETS_WITH_BOUNDS, typeNames);
    if (!rates || rates.has(COLUMNS.max)) return { rates, bounds: rates };
    const { header } = orient(rates.grid, this.lexicon(boundsName, rates.grid, BOUNDS, typeNames));
    const isApart =
      header &&
      isComplete(header) &&
      !header.claims.some(({ row, position }) =>
        rates.flat.header.headings.some((own) => own.row === row && own.position === position),
      );
    if (isApart) return { rates, bounds: this.openGrid(boundsName, rates.grid, BOUNDS, typeNames) };
    if (rates.rows.length > 0) this.refuseMissingBounds(boundsName, rates);
    return { rates };
  }

  private openGrid(
    name: TableName,
    grid: Grid,
    schema: Schema,
    typeNames: readonly string[],
  ): InputTable | undefined {
    const flat = flatten(grid, this.lexicon(name, grid, schema, typeNames), this.log);
    const table = flat && new InputTable(flat, this.money, this.log);
    this.opened.push({ name, grid, table, typeNames });
    return table;
  }

  private lexicon(
    name: TableName,
    grid: Grid,
    schema: Schema,
    typeNames: readonly string[],
  ): Lexicon {
    const { aliases } = this;
    const aliased = aliases.rows
      .filter(({ table }) => sameName(table, "Type"))
      .map(({ text }) => text);
    return {
      schema,
      aliases,
      tableNames: [grid.name, name, schema.name],
      typeNames: [...typeNames, ...aliased],
    };
  }

  private refuseMissingBounds(boundsName: TableName, rates: InputTable): void {
    const { view, header } = rates.flat;
    const unknown = header.headings.filter(
      ({ position, alias }) =>
        !alias && !header.claims.some((claim) => claim.position === position),
    );
    if (!unknown[0] && !rates.has(COLUMNS.min)) {
      this.require(boundsName, ` Or add Min and Max columns to ${rates.grid.name}.`);
      return;
    }
    const texts = listedBriefly(
      unknown.map(({ text }) => quoted(text)),
      "or",
    );
    const remedy = unknown[0]
      ? `If ${texts} is that column, rename it, or say so ${IN_ALIASES}. Otherwise add it`
      : "Add it";
    const message = `${rates.grid.name} has no Max column, for the boxes a week that you could sell. ${remedy}, here or in a table named ${boundsName}.`;
    this.log.error(
      unknown[0] ? headingSpot(view, unknown[0]) : rates.headerSpot(COLUMNS.min),
      message,
    );
  }

  /** A sheet or name that was the planner's before SlotPlan had such a table is passed over. */
  private isPlannersOwn(name: TableName, schema: Schema, typeNames: readonly string[]): boolean {
    const isNamed = (table: { name: string }): boolean => sameName(table.name, name);
    const [grid, unreadable] = [
      this.tables.grids.find(isNamed),
      this.tables.unreadable.find(isNamed),
    ];
    if (unreadable && !/^SlotPlan_/i.test(unreadable.spot.place)) {
      this.log.note(unreadable.spot, `${name} is passed over. ${unreadable.fault}`);
      return true;
    }
    if (!grid?.source || /^SlotPlan_/i.test(grid.source.name)) return false;
    const { header } = orient(grid, this.lexicon(name, grid, schema, typeNames));
    const hasFigures = schema === ALIASES || header?.claims.some(({ column }) => column.quantity);
    if (header && isComplete(header) && hasFigures) return false;
    const missing = header
      ? missingColumns(header).map(({ column }) => column)
      : [...schema.labels, ...schema.required];
    const names = listedBriefly(
      (missing.length > 0 ? missing : [COLUMNS.in, COLUMNS.out]).map((column) => column.name),
      "or",
    );
    const message = `${name} has no ${names} column, so it is taken to be a ${grid.source.kind} of your own and passed over. If it is meant for SlotPlan, add that, or name it SlotPlan_${name} to choose what its headers mean.`;
    // Ports with a cost for each size are hubs in all but their headers.
    const isNearly =
      schema === HUBS &&
      grid.rows
        .slice(0, grid.range.row + 3)
        .flat()
        .some((cell) => /\bcost\W*[24]0/i.test(textOf(cell)));
    this.log[isNearly ? "warning" : "note"](rangeSpot(grid), message);
    return true;
  }

  /** The name to look for, and the place of the setting if that is where it comes from. */
  private choice(table: TableName): { name: string; spot?: Spot } {
    const key = SETTINGS.find(({ name }) => name === table)?.key;
    const name = key && this.reading?.settings[key];
    if (!key || typeof name !== "string" || sameName(name, table)) return { name: table };
    return { name, spot: this.reading?.spots[key] };
  }
}
