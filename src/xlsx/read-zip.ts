import { crc32, inflateRawSync } from "node:zlib";
import { figure } from "../common/numbers";
import { LIMITS } from "../input/limits";
import { damaged, UnreadableFile } from "./read-error";

interface Entry {
  readonly isEncrypted: boolean;
  readonly isDeflated: boolean;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const MEGABYTE = 1024 * 1024;
/** Worksheets pack at up to about 30 to 1. Only padding packs this well. */
const SUSPECT_RATIO = 250;
/** Marks a 32-bit field whose value is in a ZIP64 record. */
const IN_ZIP64 = 0xffffffff;
const END_RECORD = Buffer.from("PK\x05\x06", "latin1");
const ZIP64_END_RECORD = Buffer.from("PK\x06\x06", "latin1");
const DIRECTORY_RECORD = 0x02014b50;

export const HAS_PASSWORD =
  "The file has a password. Open it in Excel and save a copy without one (File > Info > Protect Workbook).";

/**
 * Unpacks the parts of a zip file on demand. A part never grows past the size that it declares,
 * and those sizes are held to a limit before anything is unpacked.
 */
export class Zip {
  private readonly entries: ReadonlyMap<string, Entry>;
  private unpacked = 0;

  constructor(private readonly bytes: Buffer) {
    const end = bytes.lastIndexOf(END_RECORD);
    if (end < 0 || end + 22 > bytes.length) {
      throw new UnreadableFile(
        "The file is truncated: its end is missing, as after a broken download or copy. Get a new copy.",
      );
    }
    try {
      this.entries = readDirectory(bytes, end);
    } catch {
      throw damaged("its list of contents cannot be read");
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  read(path: string): Buffer {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged(`${path} is missing`);
    if (entry.isEncrypted) throw new UnreadableFile(HAS_PASSWORD);
    this.refuseBomb(entry);
    const content = this.unpack(entry);
    if (!content || crc32(content) !== entry.checksum) throw damaged(`${path} cannot be unpacked`);
    return content;
  }

  private refuseBomb({ size, packedSize }: Entry): void {
    this.unpacked += size;
    const isPadding = size > 16 * MEGABYTE && size > packedSize * SUSPECT_RATIO;
    if (!isPadding && this.unpacked <= LIMITS.unpackedMegabytes * MEGABYTE) return;
    const reason = isPadding
      ? "far more than any workbook of its size"
      : `and the limit is ${LIMITS.unpackedMegabytes} MB`;
    throw new UnreadableFile(
      `The file is too large: it unpacks to ${figure(Math.ceil(this.unpacked / MEGABYTE))} MB or more, ${reason}. Copy the input tables into a new workbook.`,
    );
  }

  private unpack({ offset, packedSize, size, isDeflated }: Entry): Buffer | undefined {
    try {
      const start =
        offset + 30 + this.bytes.readUInt16LE(offset + 26) + this.bytes.readUInt16LE(offset + 28);
      const packed = this.bytes.subarray(start, start + packedSize);
      return isDeflated
        ? inflateRawSync(packed, { maxOutputLength: size + 1 })
        : packed.subarray(0, size);
    } catch {
      return undefined;
    }
  }
}

/** The entries by their paths in lower case. Throws where a record runs off the end. */
function readDirectory(bytes: Buffer, end: number): Map<string, Entry> {
  let position = bytes.readUInt32LE(end + 16);
  if (position === IN_ZIP64) {
    position = Number(bytes.readBigUInt64LE(bytes.lastIndexOf(ZIP64_END_RECORD, end) + 48));
  }
  const entries = new Map<string, Entry>();
  while (position < end && bytes.readUInt32LE(position) === DIRECTORY_RECORD) {
    const nameEnd = position + 46 + bytes.readUInt16LE(position + 28);
    const extraEnd = nameEnd + bytes.readUInt16LE(position + 30);
    const path = bytes.toString("utf8", position + 46, nameEnd).replaceAll("\\", "/");
    const entry = readEntry(bytes.subarray(position), bytes.subarray(nameEnd, extraEnd));
    entries.set(path.toLowerCase(), entry);
    position = extraEnd + bytes.readUInt16LE(position + 32);
  }
  if (entries.size === 0 && position !== end) throw new RangeError("No directory");
  return entries;
}

function readEntry(record: Buffer, extra: Buffer): Entry {
  const wide = zip64Values(extra);
  // In this order, since the ZIP64 record holds just those that overflow.
  const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42].map((field) => {
    const value = record.readUInt32LE(field);
    return value === IN_ZIP64 ? (wide.shift() ?? value) : value;
  });
  return {
    isEncrypted: (record.readUInt16LE(8) & 1) === 1,
    isDeflated: record.readUInt16LE(10) !== 0,
    checksum: record.readUInt32LE(16),
    size,
    packedSize,
    offset,
  };
}

function zip64Values(extra: Buffer): number[] {
  for (let start = 0; start + 4 <= extra.length; start += 4 + extra.readUInt16LE(start + 2)) {
    if (extra.readUInt16LE(start) !== 1) continue;
    const length = Math.floor(extra.readUInt16LE(start + 2) / 8);
    return Array.from({ length }, (_, n) => Number(extra.readBigUInt64LE(start + 4 + 8 * n)));
  }
  return [];
}
