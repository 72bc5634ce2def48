import { groupBy } from "../../common/lists";
import { listedBriefly } from "../../common/phrases";
import { cellAt, cellSpot, type Grid, quoted, rangeSpot, textOf } from "../grid";
import { claimKey, type Header, missingColumns } from "./header";
import { type Meaning, otherUnitIn } from "../vocabulary/header-words";
import { type ProblemLog } from "../problem-log";
import type { Schema } from "../vocabulary/schemas";
import { nearest } from "../vocabulary/spelling";

export function refuseMissingHeader(grid: Grid, schema: Schema, log: ProblemLog): void {
  const names = [...schema.labels, ...schema.required].map(({ name }) => name);
  const remedy = grid.corner
    ? `Add that row above the data. If this ${grid.source?.kind ?? "name"} is not meant for SlotPlan, rename it.`
    : `Include that row in the range. For an Excel table, write ${grid.name}[#All].`;
  log.error(
    rangeSpot(grid),
    `${grid.name} has no header row with ${listedBriefly(names)}. ${remedy}`,
  );
}

/** Reports columns that are missing, doubled, or in a unit that they are not read in. */
export function checkHeader(grid: Grid, header: Header, log: ProblemLog): void {
  refuseMissingColumns(grid, header, log);
  refuseDoubledColumns(grid, header, log);
  const isSideBySide = header.layouts.some(({ size }) => size !== undefined);
  for (const { column, size, position } of header.claims) {
    const cell = cellAt(grid, header.row, position);
    const spot = cellSpot(grid, header.row, position);
    if (isSideBySide && column.bySize && size === undefined) {
      const message = `${quoted(cell)} names no size, though other columns do. Give it a column per size, such as "${column.name} 20".`;
      log.error(spot, message, "columns with no size");
    }
    if (column.quantity && otherUnitIn(cell, column) !== undefined) {
      const message = `The header says ${quoted(cell)}, but ${column.name} is read as ${column.quantity.unit}. Convert the column if need be, and correct its header.`;
      log.warning(spot, message, "columns in another unit");
    }
  }
}

function nameOf({ column, size }: Meaning): string {
  return size === undefined ? column.name : `${column.name} ${size}`;
}

function refuseMissingColumns(grid: Grid, header: Header, log: ProblemLog): void {
  const { row, ignored, claims, schema } = header;
  const others = ignored.map((position) => textOf(cellAt(grid, row, position)));
  for (const missing of missingColumns(header)) {
    const name = nameOf(missing);
    const likely = nearest(name, others);
    const position = likely === undefined ? claims[0]?.position : ignored[others.indexOf(likely)];
    const instead =
      missing.column === schema.substitute?.for
        ? `, or give ${listedBriefly(schema.substitute.columns.map((column) => column.name))}`
        : "";
    const remedy =
      likely === undefined
        ? `Add it to this header row${instead}.`
        : `If ${quoted(likely)} is that column, rename it.`;
    log.error(cellSpot(grid, row, position ?? 0), `${grid.name} has no ${name} column. ${remedy}`);
  }
}

function refuseDoubledColumns(grid: Grid, { row, claims, twin }: Header, log: ProblemLog): void {
  for (const [first, ...others] of groupBy(claims, claimKey).values()) {
    if (!first) continue;
    const original = `${quoted(cellAt(grid, row, first.position))} in ${cellSpot(grid, row, first.position).place}`;
    for (const { position } of others) {
      const message = `${quoted(cellAt(grid, row, position))} and ${original} both mean ${nameOf(first)}. Rename or delete one of them.`;
      log.error(cellSpot(grid, row, position), message, "columns that repeat another");
    }
  }
  if (twin !== undefined) {
    const message = `A second table with the columns of ${grid.name} starts here. Select the one to use, and name that range ${grid.name}.`;
    log.error(cellSpot(grid, row, twin), message);
  }
}
