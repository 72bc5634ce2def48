export const SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** Markup, or nothing. Text goes through `escaped` first. */
type Child = string | false | undefined | readonly string[];

/** An attribute that is undefined is left out. */
export function tag(name: string, attributes: Attributes = {}, ...children: Child[]): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    opening += ` ${key}="${typeof value === "string" ? escaped(value) : Number(value)}"`;
  }
  const content = children.flat().filter(Boolean).join("");
  return content === "" ? `<${opening}/>` : `<${opening}>${content}</${name}>`;
}

/** A list element with its count. The schema wants an empty one left out. */
export function list(name: string, items: readonly string[]): string {
  return items.length === 0 ? "" : tag(name, { count: items.length }, items);
}

/** Characters that XML cannot hold are written in the file format's own way, as _x0007_. */
export function escaped(text: string): string {
  return text
    .replace(/_(?=x[\dA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/giu, (character) => {
      const code = character.charCodeAt(0).toString(16).toUpperCase();
      return `_x${code.padStart(4, "0")}_`;
    })
    .replace(/[&<>"\t\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** "#17365D" as the file holds it. */
export function argb(colour: string): string {
  return `FF${colour.slice(1)}`;
}

/** Numbers things in order of first use, and gives equal things one number. */
export class Numbering {
  private readonly numbers = new Map<string, number>();

  constructor(...reserved: string[]) {
    for (const item of reserved) this.numberOf(item);
  }

  get items(): string[] {
    return [...this.numbers.keys()];
  }

  numberOf(item: string): number {
    const number = this.numbers.get(item) ?? this.numbers.size;
    this.numbers.set(item, number);
    return number;
  }
}
