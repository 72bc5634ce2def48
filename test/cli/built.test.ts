import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROOT = join(__dirname, "../..");
let out: string;

// Inside node_modules, so that it finds the engines as an installed package does.
beforeAll(() => {
  mkdirSync(join(ROOT, "node_modules/.cache"), { recursive: true });
  out = mkdtempSync(join(ROOT, "node_modules/.cache/slotplan-"));
  const webpack = [require.resolve("webpack/bin/webpack.js"), "--config-name", "cli"];
  const build = spawnSync(process.execPath, [...webpack, "--env", `out=${out}`], { cwd: ROOT });
  if (build.status !== 0) throw new Error(`${build.stdout}${build.stderr}`);
});

afterAll(() => rmSync(out, { recursive: true, force: true }));

function slotplan(...args: string[]) {
  const options = { cwd: tmpdir(), encoding: "utf8" } as const;
  return spawnSync(process.execPath, [join(out, "cli/slotplan.js"), ...args], options);
}

test.each(["highs", "glpk"])("the built command solves with %s, and prints only JSON", (engine) => {
  const settings = ["--set", "Model=purchase", "--set", `Engine=${engine}`];
  const { status, stdout } = slotplan(
    "solve",
    join(ROOT, "test/fixtures/tiny.xlsx"),
    "--json",
    ...settings,
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ status: "optimal", profit: 10062.5, engine });
});

test("the built command ends with the status of a refusal", () => {
  const { status, stderr } = slotplan("solve", join(ROOT, "test/fixtures/bad/error-cell.xlsx"));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^Markets!D3: /)]);
});

test("the notices hold what is bundled, and no build tool", () => {
  const notices = readFileSync(join(out, "cli/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["commander", "comlink", "fflate"]) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, "m"));
  }
  expect(notices).not.toMatch(/^(jest|typescript) /m);
});
