import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** Our data is never changed in place, so a list is hashed once, however many requests share it. */
const listDigests = new WeakMap<readonly unknown[], string>();

/** A short text that is the same for plain data of the same content. */
export function fingerprint(data: unknown): string {
  return digest(outline(data));
}

function outline(data: unknown): string {
  if (Array.isArray(data)) return listDigest(data);
  if (typeof data !== "object" || data === null) return JSON.stringify(data);
  const fields = Object.entries(data)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${JSON.stringify(name)}:${outline(value)}`);
  return `{${fields.sort().join()}}`;
}

function listDigest(list: readonly unknown[]): string {
  const known = listDigests.get(list) ?? `[${digest(JSON.stringify(list))}]`;
  listDigests.set(list, known);
  return known;
}

function digest(text: string): string {
  return bytesToHex(sha256(text));
}
