import { X509Certificate } from "node:crypto";
import { mkdir, readFile, rm } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import { BadInput } from "../exit";
import { onFile, readBytes } from "../files";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

export function hasDesktopExcel(): boolean {
  return process.platform === "win32" || process.platform === "darwin";
}

export async function readCertificate(cert: string, key: string): Promise<Certificate> {
  return { cert: await readBytes(cert), key: await readBytes(key) };
}

/**
 * Microsoft's development certificate for localhost. Desktop Excel needs the system to trust it,
 * which the system asks the user about. Elsewhere nothing is installed: browsers there keep their
 * own lists of trust.
 */
export async function developmentCertificate(): Promise<Certificate> {
  if (!hasDesktopExcel()) return untrustedCertificate(join(homedir(), ".slotplan", "certificate"));
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  try {
    return await getHttpsServerOptions();
  } catch (error) {
    throw new BadInput(
      `${(error as Error).message}\nAccept the certificate when asked, or give your own with --cert and --key.`,
    );
  }
}

/** Kept between runs, so that a browser that has accepted it goes on doing so. */
async function untrustedCertificate(folder: string): Promise<Certificate> {
  const [cert, key] = [join(folder, "localhost.crt"), join(folder, "localhost.key")];
  if (!(await isInDate(cert))) {
    const { generateCertificates } = await import("office-addin-dev-certs");
    await onFile("write", folder, async () => {
      await rm(folder, { recursive: true, force: true });
      await mkdir(folder, { recursive: true, mode: 0o700 });
    });
    await generateCertificates(join(folder, "ca.crt"), cert, key);
  }
  return readCertificate(cert, key);
}

function isInDate(path: string): Promise<boolean> {
  return readFile(path)
    .then((content) => new Date(new X509Certificate(content).validTo) > new Date())
    .catch(() => false);
}
