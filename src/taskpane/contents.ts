import type { Contract } from "../contract/contract";
import { counted } from "../common/numbers";
import { listed } from "../common/phrases";
import { partners } from "../contract/terms";

/** "8 lines, 208 markets and 2 container types". To a planner a market is a pair of ports. */
export function contentsOf(contract: Contract): string {
  const { lines, markets } = contract;
  const pairs = new Set(markets.map(({ origin, destination }) => `${origin}\n${destination}`));
  const types = new Set(markets.map(({ type }) => type.name));
  const partnerCount = partners(contract).length;
  return listed([
    counted(lines.length, "line"),
    counted(pairs.size, "market"),
    counted(types.size, "container type"),
    ...(partnerCount > 1 ? [counted(partnerCount, "partner")] : []),
  ]);
}
