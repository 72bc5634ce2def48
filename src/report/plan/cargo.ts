import { at, sum } from "../../common/lists";
import { significant, tidy } from "../../common/numbers";
import type { Contract } from "../../contract/contract";
import type { Cargo } from "../../planning/cargo";
import type { Transhipment } from "../../planning/plan";

export function carriedTeu({ markets }: Contract, cargo: Cargo): number {
  return tidy(sum(cargo, ({ market, boxes }) => boxes * at(markets, market).type.teu));
}

/** What one box pays for its changes of ship. */
export function hubCostOf({ hubs = [] }: Contract): (route: Transhipment) => number {
  const costs = new Map(hubs.map(({ port, cost }) => [port, cost]));
  return ({ rides }) => significant(sum(rides.slice(1), ({ from }) => costs.get(from) ?? 0));
}
