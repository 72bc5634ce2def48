import { asExchange, exactly } from "../shared/variants";
import type { Study } from "../study";
import { criticalPriceFindings } from "./findings";
import type { CriticalPriceStudy } from "./result";
import { solveCriticalPrice } from "./solves";

export const criticalPrice: Study<CriticalPriceStudy> = {
  title: "Critical price",
  question: "From what price on does buying slots gain nothing?",
  topic: "what-ifs",
  sheet: "SlotPlan Critical price",
  basis: (planned) => exactly(asExchange(planned)),
  solve: solveCriticalPrice,
  findings: criticalPriceFindings,
  json: ({ criticalPrice: { status, price, range, reason }, exchange }) => ({
    status,
    criticalPrice: price,
    criticalPriceRange: range,
    reason,
    exchangeProfit: exchange.profit,
  }),
  statuses: (result) => [result.criticalPrice.status],
};
