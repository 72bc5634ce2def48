// Words that say a table's figures are not to be taken as they stand.
import { BEARS_ON_PLAN, OF_THE_PAST } from "./signals";

/** An amount of money, space or percent, as against a date, a size or a number in a list. */
const AMOUNT =
  /\d ?(%|\p{Sc}|per\b|\/ ?[a-z]|(teus?|feus?|ffe|boxes|slots|usd|eur|tonnes|tons|plugs)\b)|(\p{Sc}|\b(usd|eur)) ?\d/iu;

/** A figure that is no year, date, size or telephone number. */
const FIGURE = String.raw`(?:usd ?|eur ?|\p{Sc} ?)?(?!20\d\d\b)\d[\d,.]*(?![\d,.]*(?:['’/:\p{L}-]| \d| (?:ft|days?|weeks?|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)))`;

const CAVEAT = new RegExp(
  [
    // Seen from the partner's side, or at another stage.
    String.raw`\b(their|partner['’]?s?|\p{L}+['’]s) (side|view|perspective|point of view)\b|\bin ?(=|:|means) .*\b(from us|we give|we sell)\b`,
    String.raw`\b(after|net of|including|incl\.) (the |today['’]s )?(current |existing )?(slot )?(swaps?|exchanges?)\b`,
    // Only a part of what is meant.
    String.raw`\b(on top of|in addition to|over and above|incremental)\b`,
    String.raw`\b(prices?|rates?|costs?|freight) (are |is )?(exclud\w+|excl\b|exclusive of|subject to|(do|does) not include) .*\b(bunkers?|fuel|baf|thc|surcharges?)\b`,
    // More than is meant: shared with other rows, other carriers or the tax office.
    String.raw`\b(combined|shared (with|between|by|across)|pooled|cumulative|(total|whole) market|all carriers|our share (is|of) \d|(both|either) (directions?|ways?)|vice.versa)\b`,
    String.raw`\b(incl\w*\.?|gross of) (of )?(\S+ )?(vat|gst|commission|brokerage|rebates?)\b`,
    // On another scale.
    String.raw`\bindex\b.*= ?100\b|\b(figures|slots|limits) (are )?in teu.?(days|miles)\b`,
    // Another figure in place of the one that is typed.
    String.raw`\b(should (be|read)|now|actually|use|(chang|revis|correct|reduc|increas|rais|lower|cut|capp)\w* (to|at|by)|new (rate|cost|price|max|min):?) ${FIGURE}`,
    String.raw`(^|[\s:])(\+ ?|(add|plus|less|deduct|max|min) )${FIGURE}`,
  ].join("|"),
  "iu",
);

/** Whether a title, a footnote, a remark or a note on a cell would change a figure if it were acted on. */
export function isCaveat(text: string): boolean {
  return givesTerm(text) || CAVEAT.test(text);
}

/** As in "plus BAF of USD 50" or "max 20 TEU to Kobe", but not "rates include BAF of USD 50". */
function givesTerm(text: string): boolean {
  const words = text.replace(/(?<![\d.,])(1,?)?000s?\b(?=\W*([A-Z]{3}\b|\p{Sc}|$))/gu, "");
  return (
    AMOUNT.test(words) &&
    (BEARS_ON_PLAN.test(words) ||
      /\b(add|plus|less|deduct|only|up to|at (least|most)|reserved)\b/i.test(words)) &&
    !/\b(incl(\.|udes?|uded|uding|usive)?|converted|exchange rate|fx)(?!\w)/i.test(words) &&
    !OF_THE_PAST.test(words)
  );
}
