import { at } from "../../common/lists";
import { listedBriefly } from "../../common/phrases";
import type { Case, Contract } from "../../contract/contract";
import { marketLabel } from "../../contract/labels";
import type { Explanation } from "../../planning/explanation";
import { marketJson } from "../../report/comparison/point-json";
import { boxCount } from "../../report/formats";
import type { PlanPoint } from "./solves";

const NAMED_MARKETS = 3;

/** The boxes of each Min that fixed slots were valued without. */
export function uncarried({ profit, explanation }: PlanPoint): Explanation["shortfalls"] {
  return (profit !== undefined && explanation?.shortfalls) || [];
}

/** Empty where every Min is carried. */
export function uncarriedInWords({ contract }: Case, point: PlanPoint): string {
  const short = uncarried(point).map(
    ({ market, boxes }) => `${boxCount(boxes)} of ${marketLabel(at(contract.markets, market))}`,
  );
  if (short.length === 0) return "";
  return `These slots leave a Min uncarried, and are valued without ${listedBriefly(short, "and", NAMED_MARKETS)}.`;
}

export function uncarriedJson({ markets }: Contract, point: PlanPoint): object[] {
  return uncarried(point).map(({ market, boxes }) => ({
    ...marketJson(at(markets, market)),
    boxes,
  }));
}
