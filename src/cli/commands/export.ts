import { readCase } from "../../input/read-case";
import { exportModel } from "../../planning/export";
import { caseOf, problemLines, readBook } from "../book";
import { EXIT } from "../exit";
import { checkOutput, writeAtomically } from "../files";
import type { Host } from "../host";
import { print, prose } from "../terminal";

export interface ExportOptions {
  readonly set?: readonly string[];
  readonly out: string;
}

export async function exportLp(
  path: string,
  { set, out }: ExportOptions,
  { stdout, stderr }: Host,
): Promise<number> {
  await checkOutput(out, path);
  const { tables, overrides } = await readBook(path, set);
  const reading = readCase(tables, overrides);
  await writeAtomically(out, exportModel(caseOf(reading)));
  print(stderr, prose(stderr, ...problemLines(reading.problems)));
  print(stdout, `Wrote ${out}`);
  return EXIT.done;
}
