import { mkdir, readdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { BadInput, EXIT } from "../exit";
import { isSameFile, onFile, readBytes, writeAtomically } from "../files";
import type { Host } from "../host";
import { addressedTo, readAddin } from "../hosting/addin-files";
import { print } from "../terminal";

export interface SiteOptions {
  readonly url: string;
  readonly out: string;
}

/** An earlier release's hashed files stay, since a copy of it in Excel's cache may ask for them. */
export async function site({ url, out }: SiteOptions, host: Host): Promise<number> {
  const address = siteAddress(url);
  const files = addressedTo(await readAddin(host.addinFolder), address);
  await prepareFolder(out, host.addinFolder);
  for (const [name, content] of files) {
    const path = join(out, name);
    await onFile("write", path, () => mkdir(dirname(path), { recursive: true }));
    await writeAtomically(path, content);
  }
  print(
    host.stdout,
    `Wrote ${files.size} files to ${out}. Publish them at ${address.href}\nThen deploy ${join(out, "manifest.xml")} from Integrated apps in the Microsoft 365 admin center.`,
  );
  return EXIT.done;
}

function siteAddress(text: string): URL {
  const url = URL.parse(text);
  if (url?.protocol !== "https:" || url.href !== url.origin + url.pathname) {
    throw new BadInput(
      `--url ${text} is not the plain HTTPS address of a folder. Give one like https://example.com/slotplan/.`,
    );
  }
  if (!url.pathname.endsWith("/")) url.pathname += "/";
  return url;
}

async function prepareFolder(out: string, addinFolder: string): Promise<void> {
  if (await isSameFile(out, addinFolder)) {
    throw new BadInput(`--out ${out} is the built add-in itself. Choose another folder.`);
  }
  const names = await onFile("write", out, async () => {
    await mkdir(out, { recursive: true });
    return readdir(out);
  });
  // Hidden files, such as a host's settings or a repository, are not in the way.
  if (names.every((name) => name.startsWith("."))) return;
  const manifest = names.includes("manifest.xml") && (await readBytes(join(out, "manifest.xml")));
  if (!manifest || !manifest.includes('"SLOTPLAN"')) {
    throw new BadInput(
      `--out ${out} holds other files, which could be overwritten. Choose an empty folder, or an earlier SlotPlan site.`,
    );
  }
}
