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
  const { text, routes } = exportModel(caseOf(reading));
  await writeAtomically(out, text);
  print(stderr, prose(stderr, ...problemLines(reading.problems)));
  print(stdout, `Wrote ${out}`);
  if (routes) print(stdout, prose(stdout, routes));
  return EXIT.done;
}
