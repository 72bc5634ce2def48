// Words that say a table's figures are not to be taken as they stand.
import { BEARS_ON_PLAN, OF_THE_PAST } from "./signals";

/** An amount of money, space or percent, as against a date, a size or a number in a list. */
const AMOUNT =
  /\d ?(%|\p{Sc}|per\b|\/ ?[a-z]|(teus?|feus?|ffe|boxes|slots|usd|eur|tonnes|tons|plugs)\b)|(\p{Sc}|\b(usd|eur)) ?\d/iu;

/** A share, or space or weight, says something of the plan whatever words stand around it. */
const SHARE = /\d ?(%|(teus?|feus?|tonnes|tons)\b)/i;
const OF_A_SHIP =
  /\b(ships?|vessels?|vsls?|class|nominal|deployed|yoy)\b|\d ?[x×] ?\d|=|\b[12] ?[tf]eu/i;

/** A figure that is no year, date, size or telephone number. */
const FIGURE = String.raw`(?:usd ?|eur ?|[$€£¥] ?)?(?!20\d\d\b)\d[\d,.]*(?![\d,.]*(?:['’/:a-z-]| \d| (?:ft|days?|weeks?|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)))`;

const CAVEAT = new RegExp(
  [
    // Seen from the partner's side, or at another stage.
    String.raw`\b(their|partner['’]?s?|[a-z]['’]s) (side|view|perspective|point of view)\b|\bin ?(=|:|means) .*\b(from us|we give|we sell)\b`,
    String.raw`\b(after|net of|including|incl\.) (the |today['’]s )?(current |existing )?(slot )?(swaps?|exchanges?)\b`,
    // Only a part of what is meant.
    String.raw`\b(on top of|in addition to|over and above|incremental)\b`,
    String.raw`\b(prices?|rates?|costs?|freight) (are |is )?(exclud\w+|excl\b|exclusive of|subject to|(do|does) not include) .*\b(bunkers?|fuel|baf|thc|surcharges?)\b`,
    // More than is meant: shared with other rows, other carriers or the tax office.
    String.raw`\b(combined (for|with|limit|cap|volumes?|total)|combined$|(shared|pooled) (with|between|by|across) (the )?([24]0|rows?|all|both)|(added|ships) together|lump ?sums?|(included|counted) in (the )?(row|line|market|figure)|of which \d+|round.trip (rates?|freight)|net of costs?|cumulative|(total|whole) market|all carriers|our share (is|of) \d+|(both|either) (directions?|ways?)|vice.versa)\b`,
    String.raw`\b(incl\w*\.?|gross of) (of )?(\S+ )?(vat|gst|commission|brokerage|rebates?)\b`,
    // A condition on a deal or on cargo.
    String.raw`\b(cabotage|prohibited|not allowed|must (stay|remain|carry|not)|no cargo|all or nothing|fixed (until|till)|(blocks|lots|multiples|steps) of \d)`,
    // A key to colours, which SlotPlan does not see.
    String.raw`\b(red|gr[ae]y(ed)?|yellow|shaded|highlighted|italics?)\b(?! sea).*\b(not|inactive|ignored?|exclude|cancel|closed|old)`,
    // On another scale.
    String.raw`\bindex\b.*= ?100\b|\b(figures|slots|limits) (are )?in teu.?(days|miles)\b|\b(days|times?) (are|is) one.way\b`,
    // Another figure in place of the one that is typed.
    String.raw`\b(should (be|read)|now|actually|use|(chang|revis|correct|reduc|increas|rais|lower|cut|capp)\w* (to|at|by)|new (rate|cost|price|max|min):?) ${FIGURE}`,
    String.raw`(^|[\s:])(\+ ?|(add|plus|less|deduct|max|min) )${FIGURE}`,
  ].join("|"),
  // With the u flag, this takes many times as long.
  "i",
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
      (SHARE.test(words) && !OF_A_SHIP.test(words)) ||
      /\b(add|plus|less|deduct|only|up to|at (least|most)|reserved)\b/i.test(words)) &&
    !/\b(incl(\.|udes?|uded|uding|usive)?|converted|exchange rate|fx)(?!\w)/i.test(words) &&
    !OF_THE_PAST.test(words)
  );
}
