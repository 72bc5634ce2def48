import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Host } from "../../src/cli/host";
import { run } from "../../src/cli/program";
import { openWorkbook } from "../../src/xlsx/read";
import { pool } from "../jobs/in-process-pool";

afterAll(() => pool.close());

export function fixture(name: string) {
  return join(__dirname, "../fixtures", name);
}

/** Gives each test an empty folder, and returns a function that makes paths in it. */
export function scratchFolder() {
  let folder = "";
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "slotplan-"))));
  afterEach(() => rmSync(folder, { recursive: true, force: true }));
  return (...names: string[]) => join(folder, ...names);
}

export function recorder(terminal = {}) {
  const output = { text: "", write: (text: string) => (output.text += text), ...terminal };
  return output;
}

/** Runs a command line on the test's own thread. */
export async function slotplan(args: string[], host: Partial<Host> = {}) {
  const [stdout, stderr] = [recorder(), recorder()];
  const catchInterrupt = () => new AbortController().signal;
  const status = await run(args, {
    stdout,
    stderr,
    pool,
    addinFolder: "",
    catchInterrupt,
    ...host,
  });
  return { status, stdout: stdout.text, stderr: stderr.text };
}

export async function slotplanJson(args: string[], host: Partial<Host> = {}) {
  const result = await slotplan([...args, "--json"], host);
  return { ...result, json: JSON.parse(result.stdout) };
}

/** Every sheet's cells from A1 on, by the sheet's name. */
export async function sheetsOf(bytes: Uint8Array) {
  const workbook = openWorkbook(bytes);
  const { sheets } = await workbook.catalogue();
  const grids = await workbook.read(
    sheets.map(({ used }) => ({
      sheet: used.sheet,
      row: 0,
      column: 0,
      rowCount: used.row + used.rowCount,
      columnCount: used.column + used.columnCount,
    })),
  );
  return Object.fromEntries(sheets.map(({ name }, index) => [name, grids[index]]));
}
