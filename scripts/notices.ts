import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Compilation, Compiler, Module } from "webpack";

const PREAMBLE = `SlotPlan is free software under the GNU General Public License, version 3: see LICENSE.txt.
It contains the packages below. The source of each is in the npm registry, under that name and version.`;

const NOTICE_FILE = /^(licen[cs]e|notice|copying|authors)/i;

/** The folder of the innermost package in a path. */
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

interface PackageJson {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

/** A webpack plugin that writes our licence, and the notices of what a bundle really holds. */
export function notices(compiler: Compiler): void {
  const { Compilation, sources } = compiler.webpack;
  compiler.hooks.thisCompilation.tap("notices", (compilation) => {
    const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compilation.hooks.processAssets.tap({ name: "notices", stage }, () => {
      const text = noticesText(bundledPackages(compilation, compiler.context));
      const licence = readFileSync(join(compiler.context, "LICENSE"));
      compilation.emitAsset("THIRD-PARTY-NOTICES.txt", new sources.RawSource(text));
      compilation.emitAsset("LICENSE.txt", new sources.RawSource(licence));
    });
  });
}

function bundledPackages({ chunks, chunkGraph }: Compilation, root: string): string[] {
  const folders = [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    // webpack joins small modules into one, which lists its parts.
    .flatMap((module: Module & { modules?: Module[] }) => module.modules ?? [module])
    .map((module) => module.nameForCondition() ?? "")
    .flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? [])
    // SlotPlan itself may be built inside a node_modules folder.
    .filter((folder) => !root.startsWith(folder));
  return [...new Set(folders)];
}

/** Packages that share a text, as those of one family do, are listed together above it. */
function noticesText(folders: readonly string[]): string {
  const titlesByText = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const { name, version, license, author } = JSON.parse(
      readFileSync(join(folder, "package.json"), "utf8"),
    ) as PackageJson;
    const texts = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && NOTICE_FILE.test(entry.name))
      .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
    if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but has no licence.`);
    const by = typeof author === "object" ? author.name : (author ?? "its authors");
    const text = texts.join("\n\n") || `By ${by}, under https://spdx.org/licenses/${license}.html`;
    const title = `${name} ${version}${license ? ` (${license})` : ""}`;
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const sections = [...titlesByText].map(([text, titles]) => `${titles.join("\n")}\n\n${text}`);
  return `${[PREAMBLE, ...sections].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
