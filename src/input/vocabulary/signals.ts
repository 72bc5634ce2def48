// Words that are not read as data, but tell what a row, a column or a remark is for.
import { remembered } from "../remembered";

const TOTAL_WORD =
  "(?:grand |sub-? ?|sous-)?(?:totals?|totale|totaal|totalt|ttl)|sum|suma|somme|average|(?:zwischen|gesamt)?(?:summe|ergebnis)|gesamt|i alt|razem|toplam|jumlah|tổng|итого?|всего";
const TOTAL_SIGN = "[合总總総小集][计計]|汇总|匯總|[합소총]계|요약|รวม|المجموع";
const PLAIN_TOTAL = new RegExp(`^(?:${TOTAL_WORD}|${TOTAL_SIGN}):?$`, "iu");

/** "Total", alone. */
export const isPlainTotal = remembered((text) => PLAIN_TOTAL.test(text));

const ANY_TOTAL = new RegExp(
  `^(?:${TOTAL_WORD}|soma)(?!\\p{L})| (?:${TOTAL_WORD}|soma):?$|${TOTAL_SIGN}`,
  "iu",
);

/** Also "Total Japan", and "JPTYO Total" as Excel's Subtotal command writes it. */
export const mayBeTotal = remembered((text) => ANY_TOTAL.test(text));

/** Whether a header is that of a whole rate or cost, beside its parts. */
export function isAllIn(header: string): boolean {
  return mayBeTotal(header) || /all.?in/i.test(header);
}

/** What a pivot table prints over its columns, beside their headers. */
export const PIVOT_CAPTION =
  /^(values|data|column labels|werte|valeurs|valores|值|値|列标签|列ラベル)$/i;

const DITTO =
  /^(["“”„″〃↑]|''|,,|-?\s?["”]\s?-?|-do-|do\.|ditto|idem|same( as above)?|as above|同上)$/i;

/** Whether a text stands for the cell above. */
export const isDitto = remembered((text) => DITTO.test(text.trim()));

export const NO_LIMIT = /^(no (limit|cap|max)|unlimited|∞)$/i;

/** Says that nothing applies, where a blank would say the same. */
export const NOTHING = /^(n[./]?a\.?|none|not applicable)$/i;

/** Says that a size has no market. */
export const NOT_OFFERED = /^(\p{Pd}+|n\/?a|n\.a\.|nil|none|x)$/iu;

/** Says that a row, or the rows under a heading, should not count, or not yet. */
export const SWITCHED_OFF =
  /(?<!\p{L})(cancell?ed|suspended|withdrawn|expired|inactive|discontinued|terminated|stopped|stop (booking|sale)s?|ceased|dropped|paused|dormant|laid up|disabled|switched off|outdated|refused|said no|not accepted|entfällt|inaktiv|gesperrt|anulad[oa]|inactiv[oa]|supprimée?|ended|phased out|obsolete|superseded|replaced|duplicate|deleted?|removed?|ignored?|closed|lost|void|rejected|declined|embargo(ed)?|on hold|draft|tentative|pending|unconfirmed|old|example|exclude[d]?|for (info(rmation)?|ref(erence)?|comparison) only|no longer|(do not|don't) (use|include|plan|count)|not (yet )?(in use|used|valid|active|confirmed|approved|agreed|signed|available|offered|for sale|in scope)|storniert|eingestellt|annulée?|cancelad[oa]|suspendid[oa])(?!\p{L})|停航|停运|已停|停用|停止|过期|无效|対象外|終了|無効|暂停|取消|作废|失效|休止|中止|廃止|중단|취소/iu;

/** A name that is marked as a programmer would switch a line off. */
export const COMMENTED_OUT = /^(#|\/\/) ?\p{L}/u;

/** Says that figures are of another time. */
export const OF_THE_PAST =
  /\b(last (year|month|quarter|week)|previous|prior|old|ly|py|ytd|actuals?|history|historical)\b|去年|上年|前年|実績/i;

/** Says that the rows under a heading may be someone else's, or only one choice of several. */
export const NOT_OURS_FOR_SURE =
  /\b(partner|competitor|their|proposed|option(al)?|alternative|pipeline|prospects?|what.if|scenario|peak|slack)/i;

/** Says that a line sails, or a call is made, less often than every week. */
export const NOT_EVERY_WEEK =
  /\bomit|induce|ad.?hoc|fortnight|alternate|bi-?weekly|monthly|every (other|second|two|\d+)|twice|seasonal|\bskip|blank(ed)? sailing|隔[周週]|双周/i;

/** Says that a row stands for the way back too. */
export const BOTH_WAYS =
  /^(both|r\/?t)$|\b(both|two|each)[ -](ways?|directions?)\b|\bv\. ?v\b|vice.versa|round.?trip|[↔⇄]|<-*>|往返|往復/i;

/** The header of a column of remarks or references, which cannot bear on a plan. */
export const REMARKS =
  /^(notes?|remarks?|comments?|description|explanation|owner|source|date|no\.?|nr\.?|s\/?n|#|id|row|item|ref(erence)?\.?|(last )?updated.*|eta|etd|terminal|trade( lane)?|region|country|direction|备注|備考|備註|序号|비고)$/i;

/** Names money or a limit, of which a plan would have to take account. */
export const BEARS_ON_PLAN =
  /\b(costs?|(sur)?charges?|fees?|rebates?|discounts?|commissions?|penalt(y|ies)|prices?|rates?|baf|caf|ebs|lss|thc|gri|pss|ets|terminal|handling|min(imum)?|max(imum)?|limits?|caps?|allowance|commitments?|mqc|quotas?|restrictions?|plugs?|dwt|deadweight|uplift|growth)\b|附加费|上限/i;

const FOR_REFERENCE =
  /\b(id|no|nr|ref|code|year|day|built|imo|speed|knots|distance|miles|nm|transit|teu.days|rank|index|utili[sz]ation|load factor|check|diff|variance|phone|version)\b(?!-)/i;

/** Whether planners keep such figures for reference, and would not expect them to be planned with. */
export function isForReference(header: string): boolean {
  return (
    OF_THE_PAST.test(header) ||
    VALID_UNTIL.test(header) ||
    VALID_FROM.test(header) ||
    ((FOR_REFERENCE.test(header) || REMARKS.test(header)) && !BEARS_ON_PLAN.test(header))
  );
}

/** The header of a column that says whether, or how surely, a row counts. */
export const IN_USE =
  /^(active|include[d]?|in use|use[d]?|enabled?|valid|live|in scope|on|confirmed|approved|scenario|case|version|season)\??$|(\b|_)stat(us)?\b|状态|状態/i;

export const VALID_UNTIL =
  /\b(valid(ity)?[ _]?(to|until|till|thru|through|end)|expir\w*|exp[ ._]+da?te?|end[ _]da?te?|eff(ective)?[ _](to|until)|(last|final) (sailing|voyage)|contract end)\b|^(validity|until)$|有效期|gültig bis/i;

export const VALID_FROM =
  /\b(valid[ _]?from|eff(ective)?[ ._]+(from|da?te?)|start[ _]da?te?|first (sailing|voyage))\b|^effective$/i;

/** Says of a whole table that it has had its day. */
export const STALE =
  /^\W*(old|expired|archived?)\b|\b(superseded|obsolete|outdated|out of date|(do not|don't) use|no longer (valid|used|in use))\b|作废/i;

/** The header of figures that are meant to take the place of those beside them. */
export const OVERRIDES = /^(overrid\w+|new|revised|adjusted|final)( value)?$/i;

/** The name of a sheet that may have been meant to replace another. */
export const NEWER =
  /\b(new|final|latest|revised|updated|corrected|current|rev|v\d+)\b|\(\d+\)$|最新/i;

/** The name of a sheet whose words are about the whole workbook. */
export const NOTES_SHEET =
  /note|read ?me|about|assumption|cover|instruction|legend|basis|info|definition|hinweis|说明|說明|前提/i;

/** A header that SlotPlan's results have, and its inputs do not. */
export const OF_A_RESULT =
  /^(profit|purchased|teu-days|boxes|load|filled by|share of max|(margin|cost) a week)\b/i;

/** Sets a condition on a line or a market. */
export const RESTRICTS =
  /\bonly\b|^no [a-z]|\b(cabotage|must|prohibited|not allowed|restricted|guaranteed|reserved|\d+ slots)\b/i;
