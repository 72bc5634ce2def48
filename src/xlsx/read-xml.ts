import { posix } from "node:path";
import { SaxesParser } from "saxes";
import { damaged } from "./read-error";
import type { Zip } from "./read-zip";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix, so that every dialect of xlsx reads alike. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stood in the element after its last child. */
  close?(name: string, text: string): void;
}

const CHUNK_BYTES = 1 << 20;

/** Walks through a part without building a tree, which for a large sheet would not fit. */
export function visitXml(zip: Zip, path: string, visitor: XmlVisitor): void {
  const bytes = zip.read(path);
  const parser = new SaxesParser({ position: false, xmlns: false });
  let text = "";
  const addText = (more: string): void => {
    text += more;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    visitor.open?.(localName(name), attributes);
  });
  parser.on("closetag", ({ name }) => {
    visitor.close?.(localName(name), text);
    text = "";
  });
  parser.on("error", () => {
    throw damaged(`${path} is not well-formed XML`);
  });

  const decoder = new TextDecoder(
    bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8",
  );
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true }));
  }
  parser.close();
}

export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** Undoes the escapes that xlsx adds to XML's own: _x000D_ is a carriage return. */
export function unescaped(text: string): string {
  return text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

export interface Relationship {
  readonly id: string;
  /** The last word of its type: "worksheet", "styles". */
  readonly type: string;
  readonly path: string;
}

/** The parts that a part refers to. The package's own are those of the path "". */
export function relationshipsOf(zip: Zip, part: string): Relationship[] {
  const folder = posix.dirname(part);
  const path = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
  const relationships: Relationship[] = [];
  if (!zip.has(path)) return relationships;
  visitXml(zip, path, {
    open(name, { Id: id = "", Type: type = "", Target: target = "" }) {
      if (name !== "Relationship") return;
      const resolved = posix.resolve("/", folder, target.replaceAll("\\", "/")).slice(1);
      relationships.push({ id, type: posix.basename(type), path: resolved });
    },
  });
  return relationships;
}
