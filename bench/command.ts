// The built command in a new process, as a planner's script would run it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const CLI = join(__dirname, "../dist/cli/slotplan.js");
const REPORT_PEAK = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

export interface Ran {
  /** From the start of the process to its end. */
  readonly seconds: number;
  readonly peakMegabytes: number;
  readonly output: string;
}

export function slotplan(...args: string[]): Ran {
  return runBuild(CLI, args);
}

/** `cli` is the slotplan.js of any build. */
export function runBuild(cli: string, args: readonly string[]): Ran {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", REPORT_PEAK, cli, ...args],
    { encoding: "utf8", maxBuffer: Infinity },
  );
  if (status !== 0) throw new Error(`slotplan ${args.join(" ")} ended with ${status}: ${stderr}`);
  return {
    seconds: (performance.now() - started) / 1000,
    peakMegabytes: Math.round(Number(stderr.trim().split("\n").at(-1)) / 1024),
    output: stdout,
  };
}

export function asJson(settings: readonly string[]): string[] {
  return ["--json", ...settings.flatMap((setting) => ["--set", setting])];
}

export function inScratchFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "slotplan-bench-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
