import { readdir, readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { BadInput } from "../exit";
import { inspect } from "../files";

/** The address that the build writes. */
export const BUILT_FOR = new URL("https://localhost:3000/");

/** All else finds its neighbours by relative paths. */
const WITH_ADDRESS = ["manifest.xml", "functions.json"];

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
export function addressedTo(files: AddinFiles, { href }: URL): AddinFiles {
  // Of the characters that XML and JSON escape, a parsed address can hold only this one.
  const base = href.replaceAll("&", "%26");
  return new Map(
    [...files].map(([path, content]) => [
      path,
      WITH_ADDRESS.includes(path)
        ? Buffer.from(content.toString().replaceAll(BUILT_FOR.href, () => base))
        : content,
    ]),
  );
}
