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
  print(host.stdout, ...sideloadingSteps(serving.address));
  await interrupted;
  serving.close();
  return EXIT.done;
}

function sideloadingSteps({ href }: URL): string[] {
  return [
    `SlotPlan is served at ${href} to this machine only. Ctrl+C stops it.`,
    hasDesktopExcel()
      ? ""
      : `There is no desktop Excel on this system, so use Excel on the web. First open\n${href} in your browser, and accept its certificate.`,
    `To sideload it, save ${href}manifest.xml and then:
  Web      In Excel, choose Home > Add-ins > More Settings > Upload My Add-in.
  Windows  Put it in a shared folder. Add the folder in File > Options > Trust Center >
           Trust Center Settings > Trusted Add-in Catalogs, with Show in Menu ticked.
           Restart Excel, and choose Home > Add-ins > Advanced > Shared Folder.
  Mac      Put it in ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef.
           Restart Excel, and choose Home > Add-ins.`,
  ];
}
