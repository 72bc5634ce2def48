import { pointJson } from "../../report/comparison/point-json";
import { WHOLE_RANGE } from "../shared/range";
import { asExchange } from "../shared/variants";
import type { Study } from "../study";
import { priceFindings } from "./findings";
import type { PriceStudy } from "./result";
import { solvePrice } from "./solves";

export const price: Study<PriceStudy> = {
  title: "Slot price",
  question: "How many slots should we buy at each price?",
  topic: "what-ifs",
  sheet: "SlotPlan Price",
  range: { unit: "Prices per TEU.", boxes: WHOLE_RANGE },
  basis: asExchange,
  solve: solvePrice,
  findings: priceFindings,
  json: ({ points, criticalPrice, exchange, current }) => ({
    current: current && pointJson(current),
    criticalPrice: criticalPrice.price,
    criticalPriceStatus: criticalPrice.status,
    criticalPriceRange: criticalPrice.range,
    exchangeProfit: exchange.profit,
    points: points.map((point) => ({ price: point.price, ...pointJson(point) })),
  }),
  statuses: ({ points }) => points.map(({ status }) => status),
};
