import { once } from "node:events";
import { BadInput, EXIT } from "../exit";
import type { Host } from "../host";
import { readAddin } from "../hosting/addin-files";
import { developmentCertificate, hasDesktopExcel, readCertificate } from "../hosting/certificate";
import { serveAddin } from "../hosting/server";
import { print } from "../terminal";

export interface ServeOptions {
  readonly port: number;
  readonly cert?: string;
  readonly key?: string;
}

/** Runs until Ctrl+C. */
export async function serve({ port, cert, key }: ServeOptions, host: Host): Promise<number> {
  if (!cert !== !key) throw new BadInput("Give --cert and --key together, or neither.");
  const files = await readAddin(host.addinFolder);
  const certificate = await (cert && key ? readCertificate(cert, key) : developmentCertificate());
  const serving = await serveAddin(files, certificate, port);
  const interrupted = once(host.catchInterrupt(), "abort");
  print(host.stdout, ...greeting(serving.address));
  await interrupted;
  serving.close();
  return EXIT.done;
}

function greeting({ href }: URL): string[] {
  return [
    `SlotPlan is served at ${href} to this machine only. Ctrl+C stops it.`,
    hasDesktopExcel()
      ? ""
      : "There is no desktop Excel on this system, so use Excel on the web. Your browser will ask you\nto accept the certificate.",
    "Open that address for the manifest, and for the steps in each Excel: Web, Windows and Mac.",
  ];
}
