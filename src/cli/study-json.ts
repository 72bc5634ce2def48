// Scripts depend on these fields: add to them, and never rename or remove one.
import type { Contract } from "../contract/contract";
import type { Point } from "../answers/point";
import type { CriticalPrice, StudyResult, TeuDaysCurve } from "../studies/results";
import { exchangeJson, pointJson } from "./json";

export function studyJson(result: StudyResult, contract: Contract): object {
  switch (result.name) {
    case "compare":
      return {
        points: result.points.map((point) => ({
          option: point.option,
          ...pointJson(point),
          gain: point.gain,
          exchange: exchangeJson(contract, point.trades),
          shares: point.shares ?? [],
        })),
      };
    case "allowance":
      return {
        current: currentJson(result.current),
        points: result.points.map((point) => ({
          allowanceChange: point.allowanceChange,
          ...pointJson(point),
          ...criticalPriceJson(point.criticalPrice),
        })),
      };
    case "teu-days":
      return {
        current: currentJson(result.current),
        curves: result.curves.map(curveJson),
        points: result.curves.flatMap(({ allowanceChange, points }) =>
          points.map((point) => ({ allowanceChange, ...pointJson(point) })),
        ),
      };
    case "price":
      return {
        current: currentJson(result.current),
        ...criticalPriceJson(result.criticalPrice),
        exchangeProfit: result.exchange.profit,
        points: result.points.map((point) => ({ price: point.price, ...pointJson(point) })),
      };
    case "critical-price":
      return {
        status: result.criticalPrice.status,
        criticalPrice: result.criticalPrice.price,
        reason: result.criticalPrice.reason,
        exchangeProfit: result.exchange.profit,
      };
    case "slot-values":
      return {
        base: pointJson(result.base),
        points: result.points.map(({ line, slots, value, ...point }) => ({
          line,
          slots,
          value,
          ...pointJson(point),
        })),
      };
    case "win-win":
      return {
        status: result.status,
        partner: result.partner,
        ourProfit: result.ourProfit,
        partnerProfit: result.partnerProfit,
        ourBaseline: result.ourBaseline,
        partnerBaseline: result.partnerBaseline,
        gap: result.gap,
        teuDays: result.teuDays,
        exchange: exchangeJson(contract, result.trades),
        tradeOff: result.tradeOff.map(({ status, ourProfit, partnerProfit }) => ({
          status,
          ourProfit,
          partnerProfit,
        })),
      };
  }
}

function currentJson(current: Point | undefined): object | undefined {
  return current && pointJson(current);
}

function criticalPriceJson({ price, status }: CriticalPrice): object {
  return { criticalPrice: price, criticalPriceStatus: status };
}

function curveJson({ allowanceChange, best, nearBest, largest }: TeuDaysCurve): object {
  return { allowanceChange, best: pointJson(best), nearBest, largest };
}
