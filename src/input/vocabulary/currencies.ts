const CODES =
  "USD|EUR|GBP|JPY|CNY|CNH|RMB|HKD|SGD|TWD|NTD|KRW|INR|IDR|VND|THB|MYR|PHP|AUD|NZD|CAD|CHF|DKK|NOK|SEK|AED|SAR|QAR|BRL|ZAR|MXN|CLP|PLN|RUB|ILS|EGP|PKR|BDT|LKR|NGN|KES|COP|ARS|UYU|CZK|HUF|RON|BGN|UAH|ISK|KWD|OMR|BHD|JOD|TND|DZD|XOF|XAF|GHS|TZS|MUR|MMK|KHR|PGK|FJD";

const OTHER_SPELLINGS = new Map(
  Object.entries({
    USD: "US$ 美元 美金 米ドル",
    HKD: "HK$ 港币 港幣 港元",
    TWD: "NT$ NTD 台幣 新台幣",
    SGD: "S$",
    EUR: "€ EURO EUROS 欧元 歐元 ユーロ",
    GBP: "£",
    AUD: "A$",
    CAD: "C$",
    BRL: "R$",
    CNY: "RMB CNH YUAN 人民币",
    JPY: "YEN 円 日元",
    KRW: "₩ 원",
    INR: "₹ RUPEE RUPEES",
    VND: "₫",
    THB: "฿ BAHT",
    PHP: "₱",
    IDR: "RP RUPIAH",
    MYR: "RM RINGGIT",
    PLN: "ZŁ",
    "local currency": "LCY",
    $: "DOLLAR DOLLARS ドル",
  }).flatMap(([code, spellings]) => spellings.split(" ").map((word) => [word, code] as const)),
);

/** Signs that several currencies share. */
const SHARED_SIGNS = new Map([
  ["$", ["USD", "HKD", "SGD", "TWD", "AUD", "NZD", "CAD", "MXN", "CLP"]],
  ["¥", ["JPY", "CNY", "元"]],
  ["元", ["CNY", "TWD", "HKD"]],
  ["KR", ["DKK", "NOK", "SEK"]],
]);

/** Codes that are also words, and so count in capitals only. */
const WORDLIKE = /^(TRY|PEN|MAD|MOP|DOP|GEL)$/;

const CODE_OR_SIGN = new RegExp(`^(${CODES}|\\p{Sc})$`, "u");

/** The currency that a word or a sign names, as its code where it has just one. */
export function currencyNamed(word: string): string | undefined {
  if (WORDLIKE.test(word)) return word;
  const key = word.toUpperCase();
  return (
    OTHER_SPELLINGS.get(key) ?? (CODE_OR_SIGN.test(key) || SHARED_SIGNS.has(key) ? key : undefined)
  );
}

export function mayBeSameCurrency(a: string, b: string): boolean {
  const standsFor = (sign: string, code: string): boolean =>
    SHARED_SIGNS.get(sign)?.includes(code) === true;
  return a === b || standsFor(a, b) || standsFor(b, a);
}
