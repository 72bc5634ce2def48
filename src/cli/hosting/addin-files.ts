import { readdir, readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { functionsMetadata } from "../../site/functions-metadata";
import { manifestFor } from "../../site/manifest";
import { BadInput } from "../exit";
import { inspect } from "../files";

/** The address in the built manifest. */
export const BUILT_FOR = new URL("https://localhost:3000/");

/** The built add-in by relative path, such as "assets/icon-32.png". */
export type AddinFiles = ReadonlyMap<string, Buffer>;

export async function readAddin(folder: string): Promise<AddinFiles> {
  if (!(await inspect(join(folder, "manifest.xml")))) {
    throw new BadInput(`There is no built add-in in ${folder}. Run "npm run build" first.`);
  }
  const files = new Map<string, Buffer>();
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const path = join(entry.parentPath, entry.name);
    files.set(relative(folder, path).replaceAll(sep, "/"), await readFile(path));
  }
  return files;
}

/** The add-in as it must be to work from an address, which ends in a slash. */
export function addressedTo(files: AddinFiles, address: URL): AddinFiles {
  // All else finds its neighbours by relative paths.
  return new Map([
    ...files,
    ["manifest.xml", Buffer.from(manifestFor(String(files.get("manifest.xml")), address))],
    ["functions.json", Buffer.from(JSON.stringify(functionsMetadata(address), null, 2))],
  ]);
}
