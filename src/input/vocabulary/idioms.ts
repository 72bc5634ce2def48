/** Ways of stating a unit that do not read word by word, and the same in words that do. */
const IDIOMS: readonly (readonly [RegExp, string])[] = [
  // With a second size, as in "per 20' and 40'", rates are per box.
  [
    /^(?!.*\b(?:40|45)(?!\d))(.*\b(?:rates|prices|costs|revenues)\b.*)per 20 ?(?:['’]|ft\b|-?foot)(?: container| box)?/i,
    "$1per TEU",
  ],
  [
    /^(?!.*\b(?:20|45)(?!\d))(.*\b(?:rates|prices|costs|revenues)\b.*)per 40 ?(?:['’]|ft\b|-?foot)(?: container| box)?/i,
    "$1per FEU",
  ],
  [/^.*\b40\b.*\bcount(?:s|ed)? (?:as )?(?:two|2|double|twice)\W*$/i, "volumes seemingly TEU"],
  [
    /^.*\b(?:double (?:\w+ )?for (?:a )?40\b|40\b.*(?:2 ?[x×]|twice|double) the rate).*$/i,
    "rates seemingly TEU",
  ],
  [/\bper (?:cycle|rotation)\b/i, "per voyage"],
  [/\bper (?:pallet|b\/?l|bill of lading|shipment)\b/i, "per consignment"],
  [/^month:? (?=[a-z]{3})/i, "volumes "],
  [/\bmonats(?:mengen?|volumen)/i, "monthly volume"],
  [/\bjahres(?:mengen?|volumen)/i, "yearly volume"],
  [/(^|[^\d\s每全])\s*([月年])(?=[货貨箱运]量)/, "$1 每$2 "],
  [/\bsingapore dollars?/i, "SGD"],
  [/\b(?:hong kong|hk) dollars?/i, "HKD"],
  [/\b(?:new )?taiwan dollars?/i, "TWD"],
  [/\baustralian dollars?/i, "AUD"],
  [/\bcurrency of (?:the )?(?:\w+ )?(?:port|origin|country)\b/i, "LCY"],
];

const ANY_IDIOM = new RegExp(IDIOMS.map(([idiom]) => idiom.source).join("|"), "i");

export function inPlainWords(text: string): string {
  return ANY_IDIOM.test(text)
    ? IDIOMS.reduce((words, [idiom, plain]) => words.replace(idiom, plain), text)
    : text;
}
