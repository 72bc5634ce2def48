import { partners } from "../../contract/terms";
import { exchangeJson } from "../../report/comparison/point-json";
import { asExchange } from "../shared/variants";
import type { Study } from "../study";
import { winWinFindings } from "./findings";
import { lacksPartner } from "./partner";
import type { WinWinStudy } from "./result";
import { solveWinWin } from "./solves";

export const winWin: Study<WinWinStudy> = {
  title: "Win-win",
  question: "Which exchange earns most for both sides, and leaves neither worse off?",
  topic: "negotiation",
  sheet: "SlotPlan Win-win",
  needsWorkbook: true,
  asks: ({ contract }) => {
    const choices = partners(contract);
    return choices.length > 1 ? [{ of: "partner", choices }] : [];
  },
  lacks: lacksPartner,
  basis: asExchange,
  solve: solveWinWin,
  findings: winWinFindings,
  json: (result, { contract }) => ({
    status: result.status,
    partner: result.partner,
    ourProfit: result.ourProfit,
    partnerProfit: result.partnerProfit,
    ourBaseline: result.ourBaseline.profit,
    partnerBaseline: result.partnerBaseline.profit,
    gap: result.gap,
    teuDays: result.teuDays,
    exchange: exchangeJson(contract, result.trades),
    tradeOff: result.tradeOff.map(({ status, ourProfit, partnerProfit, trades }) => ({
      status,
      ourProfit,
      partnerProfit,
      exchange: exchangeJson(contract, trades),
    })),
  }),
  statuses: ({ status }) => [status],
};
