import { remembered } from "../remembered";
import { glossary, wordsOf } from "./words";

/** What the trade's name for a box says of it. */
export interface ContainerCode {
  readonly teu: number;
  readonly reefer: boolean;
  /** The same for all names of one box: "40 high" for 40HC, 40' High Cube and 45G1. */
  readonly identity: string;
}

export const USUAL_TYPES = ["20", "40", "40HC", "45", "20RF", "40RF"];

const TEU_BY_FEET = new Map([
  ["20", 1],
  ["40", 2],
  ["45", 2.25],
]);

/** A reefer that is switched off (NOR) needs no plug. */
const traitsOf = glossary<readonly string[]>([
  [
    [],
    "dc gp dv st sd std dr dry d g van standard general box container cube ft feet foot fuß pies pieds x 尺 呎 英尺 フィート 普柜 干箱 ドライ",
  ],
  [["high"], "hc hq h dh high hi highcube hicube hcdv hcgp 高柜 高箱"],
  [
    ["reefer"],
    "rf re rt r ref reef reefer reefers refrigerated chilled frozen kühl 冷藏 冷冻 冷凍 冷柜 冷箱 リーファー",
  ],
  [["high", "reefer"], "rh hr rq hcrf rfhc hrf"],
  [["non-operating"], "nor"],
  [["empty"], "mt mty empty"],
  [["open top"], "ot open top"],
  [["flat"], "fr fl pl flat rack flatrack platform"],
  [["tank"], "tk tn tank"],
  [["wide"], "pw pallet wide"],
  [["high", "wide"], "hw hcpw"],
  [["dangerous"], "dg imo haz"],
]);

/** ISO 6346: a length, a height and a group, as in 45G1. Before 1995 all four were digits. */
const ISO_CODE = /^([24L9])([0-9EFMN])(?:([GVRHUPTB])\d|([0-8])\d)$/;
/** A length and a height that cannot be feet, and a group in two letters: 22GP, 42RT. */
const ISO_GROUP = /^(?!20|40|45)([24L])([0-9])([GVRHUPT])[A-Z]$/;
const ISO_FEET = new Map(Object.entries({ 2: "20", 4: "40", L: "45", 9: "45" }));
const ISO_KINDS = new Map(
  Object.entries({
    R: "RF",
    H: "RF",
    U: "OT",
    P: "FR",
    T: "TK",
    3: "RF",
    4: "RF",
    5: "OT",
    6: "FR",
    7: "TK",
  }),
);

/** A kind and a size in two characters, as carriers' systems have them: D2, D5, R5. */
const CARRIER_CODE = /^([DROFT])([2457])$/;
const CARRIER_KINDS = new Map(Object.entries({ D: "", R: "RF", O: "OT", F: "FR", T: "TK" }));
const CARRIER_SIZES = new Map(Object.entries({ 2: "20", 4: "40", 5: "40 HC", 7: "45" }));

function spelledOut(text: string): string {
  const code = text.toUpperCase().replace(/\s/g, "");
  const [, letter = "", digit] = CARRIER_CODE.exec(code) ?? [];
  if (digit) return `${CARRIER_SIZES.get(digit) ?? ""} ${CARRIER_KINDS.get(letter) ?? ""}`;
  const [, length, height = "", group, oldGroup] =
    ISO_CODE.exec(code) ?? ISO_GROUP.exec(code) ?? [];
  if (length === undefined)
    return text.replace(/^1 ?[x×] ?(?=\d\d)|-?footer$/gi, "").replace(/^(\d+)[.,]0+/, "$1");
  const kind = ISO_KINDS.get(group ?? oldGroup ?? "") ?? "";
  return `${ISO_FEET.get(length) ?? ""} ${/[56EFN]/.test(height) ? "HC" : ""} ${kind}`;
}

/** Undefined where a text names no box, or boxes that differ in their slots or plugs. */
export const containerCode = remembered((text): ContainerCode | undefined => {
  const [first, ...others] = text.split(/[/&+]/).map(singleCode);
  const areAlike = others.every(
    (code) => code?.teu === first?.teu && code?.reefer === first?.reefer,
  );
  return areAlike ? first : singleCode(text.replace("/", " "));
});

/** Whether a name is forty feet long among ISO groups such as 22GP, and otherwise forty-five. */
export function hasTwoLengths(text: string, others: readonly string[]): boolean {
  return /^45 ?(GP|RT|RE|UT|PL)$/i.test(text) && others.some((other) => ISO_GROUP.test(other));
}

function singleCode(text: string): ContainerCode | undefined {
  const words = wordsOf(spelledOut(text));
  const lengths = words.filter((word) => TEU_BY_FEET.has(word));
  const traits = kindTraits(words.filter((word) => !TEU_BY_FEET.has(word)));
  if (!traits || lengths.length > 1) return undefined;
  // A high cube with no length is forty feet long.
  const feet = lengths[0] ?? (traits.includes("high") && text.trim().length > 1 ? "40" : "");
  const teu = TEU_BY_FEET.get(feet);
  if (teu === undefined) return undefined;
  // Every 45-foot box is high.
  const own = traits.filter((trait) => feet !== "45" || trait !== "high");
  return { teu, reefer: needsPlug(traits), identity: [feet, ...own].join(" ") };
}

function needsPlug(traits: readonly string[]): boolean {
  return (
    traits.includes("reefer") && !traits.includes("non-operating") && !traits.includes("empty")
  );
}

function kindTraits(words: readonly string[]): string[] | undefined {
  const traits = words.map(traitsOf);
  return traits.includes(undefined)
    ? undefined
    : [...new Set(traits.flatMap((own) => own ?? []))].sort();
}

/** What a text such as "HC" or "Reefer" says of a box of any length. Undefined if it is no kind. */
export function kindOfBox(text: string): "plain" | "special" | undefined {
  const traits = kindTraits(wordsOf(text));
  return traits && (traits.length === 0 ? "plain" : "special");
}

/** Whether the name of a type says that it needs a plug, whatever else it says. */
export function namesReefer(text: string): boolean {
  const traits = wordsOf(text).flatMap((word) => (word.length > 1 && traitsOf(word)) || []);
  return containerCode(text)?.reefer ?? (needsPlug(traits) || /RF$/i.test(text));
}
