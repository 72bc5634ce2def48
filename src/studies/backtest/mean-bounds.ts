import { at, sum } from "../../common/lists";
import { counted } from "../../common/numbers";
import type { Case, Market } from "../../contract/contract";
import { HEADER_ROW, Page } from "../../report/layout/page";
import { type Field, tableOf } from "../../report/table";
import type { Suggestion } from "../study";
import { meanBoxes, pastWeeks } from "./weeks";

const TABLE = "MeanBounds";
/** Weeks that fill less of Max than this make a plan promise too much. */
const FAR_BELOW = 0.9;

const CUSTOMER: Field<Market> = ["Customer", "text", ({ customer }) => customer];

/** Where the past weeks are far below Max: the words for that, and their mean as a Bounds table. */
export function meanBounds(planned: Case): { warning: string; suggestion: Suggestion } | undefined {
  const [{ markets }, weeks] = [planned.contract, pastWeeks(planned)];
  const means = meanBoxes(markets, weeks);
  const meanTeu = sum(markets, ({ type }, market) => type.teu * at(means, market));
  const share = meanTeu / sum(markets, ({ type, max }) => type.teu * max);
  if (weeks.length === 0 || !(share < FAR_BELOW)) return undefined;

  const perBox = planned.settings.boxes === "whole" ? 1 : 100;
  const atMean = markets.map((market, index) => {
    const max = Math.round(perBox * at(means, index)) / perBox;
    return { ...market, min: Math.min(market.min, max), max };
  });
  return {
    warning: `The weeks average only ${Math.floor(100 * share)}% of Max, in TEU, so a plan made on Max counts on cargo that may not come. Plan on their mean.`,
    suggestion: suggestionOf(atMean, weeks.length),
  };
}

function suggestionOf(markets: readonly Market[], weeks: number): Suggestion {
  const use = `To plan on it, set the setting Bounds to ${TABLE}.`;
  const page = new Page(
    "Mean bounds",
    `From ${counted(weeks, "week")}`,
    `Max is the mean of the weeks, and a Min above it is lowered to it. ${use}`,
  );
  const block = page.table(
    tableOf(markets, [
      ["Origin", "text", ({ origin }) => origin],
      ["Destination", "text", ({ destination }) => destination],
      ["Type", "text", ({ type }) => type.name],
      ["Min", "number", ({ min }) => min],
      ["Max", "number", ({ max }) => max],
      ...(markets.some(({ customer }) => customer !== undefined) ? [CUSTOMER] : []),
    ]),
  );
  return {
    action: "Add the weeks' mean as a Bounds table",
    done: `Added ${TABLE}, and left your own Bounds as it is. ${use}`,
    sheet: page.finish(TABLE, { frozenRows: HEADER_ROW + 1, names: [{ name: TABLE, block }] }),
    settings: { Bounds: TABLE },
  };
}
