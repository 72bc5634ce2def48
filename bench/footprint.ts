import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Case } from "../src/contract/contract";
import { withSettings } from "../src/contract/variants";
import { fail, printRow } from "./print";
import { slotPlan } from "./solvers";

const FIRST_SCRIPT_KILOBYTES = 100;
const MOST_GROWTH = 1.1;

/** The same hundred solves five times over on one engine, so that any growth is a leak. */
export async function benchMemory(planned: Case): Promise<void> {
  console.log();
  const megabytes: number[] = [];
  for (let solves = 1; solves <= 500; solves++) {
    await slotPlan(
      withSettings(planned, { model: "purchase", purchasePrice: 200 + 5 * (solves % 100) }),
    );
    if (solves % 100 !== 0) continue;
    globalThis.gc?.();
    megabytes.push(Math.round(process.memoryUsage().rss / 2 ** 20));
  }
  printRow("Solves in one thread", ...megabytes.map((_, index) => String(100 * (index + 1))));
  printRow("memory in use", ...megabytes.map((size) => `${size} MB`));
  if ((megabytes.at(-1) ?? 0) > MOST_GROWTH * (megabytes[0] ?? 0)) fail("memory keeps growing");
}

export function benchFirstScript(): void {
  const script = readFileSync(join(__dirname, "../dist/addin/functions.js"));
  const kilobytes = gzipSync(script).length / 1024;
  console.log();
  printRow("First script, gzipped", `${kilobytes.toFixed(1)} KB`);
  if (kilobytes > FIRST_SCRIPT_KILOBYTES) fail("the first script is too large");
}
