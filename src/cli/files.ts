import { randomUUID } from "node:crypto";
import { type BigIntStats, constants } from "node:fs";
import { access, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { BadInput } from "./exit";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file or folder. Check the path.",
  ENOTDIR: "Part of the path is a file, not a folder. Check the path.",
  EEXIST: "It is a file, not a folder.",
  EISDIR: "It is a folder, not a file.",
  EACCES: "Permission is denied.",
  EPERM: "Permission is denied. If it is open in Excel, close it.",
  EBUSY: "It is in use. If it is open in Excel, close it.",
  ENOSPC: "The disk is full.",
  EROFS: "The disk is read-only.",
};

/** Turns the system's refusal into a message that names the path. */
export async function onFile<T>(
  verb: "read" | "write",
  path: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new BadInput(`Cannot ${verb} ${path}. ${CAUSES[code] ?? message}`);
  }
}

export function readBytes(path: string): Promise<Buffer> {
  return onFile("read", path, () => readFile(path));
}

/** Follows links. Undefined where nothing is there. */
export function inspect(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch(() => undefined);
}

/** By any spelling of the path, and through symbolic and hard links. */
export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([inspect(first), inspect(second)]);
  if (!a || !b) return false;
  // Some network drives number every file 0.
  if (a.ino === 0n) return (await realpath(first)) === (await realpath(second));
  return a.dev === b.dev && a.ino === b.ino;
}

/** Called before the work, so that a long solve does not end in a path that cannot be written. */
export async function checkOutput(out: string, input?: string): Promise<void> {
  if (input !== undefined && (await isSameFile(out, input))) {
    throw new BadInput(
      `--out ${out} is the input workbook, which SlotPlan will not overwrite. Choose another name.`,
    );
  }
  const existing = await inspect(out);
  if (out === "" || (existing && !existing.isFile())) {
    throw new BadInput(`--out "${out}" is not a file. Give the name of a file.`);
  }
  await onFile("write", out, () => access(existing ? out : dirname(out), constants.W_OK));
}

export async function checkWorkbookOutput(out: string, input?: string): Promise<void> {
  await checkOutput(out, input);
  if (![".xlsx", ""].includes(extname(out).toLowerCase())) {
    throw new BadInput(`--out ${out} will be an Excel workbook. End its name with .xlsx.`);
  }
}

/** Whatever happens, the path holds either its old content or all of the new. */
export function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  return onFile("write", path, async () => {
    const existing = await inspect(path);
    const target = existing ? await realpath(path) : path;
    const draft = join(dirname(target), `.slotplan-${randomUUID()}.tmp`);
    // Results are secret: a file that was closed to others stays so.
    const mode = existing && Number(existing.mode & 0o777n);
    try {
      await writeFile(draft, content, { flag: "wx", flush: true, mode });
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  });
}
