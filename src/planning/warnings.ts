import { at } from "../common/lists";
import { figure } from "../common/numbers";
import { partners, purchasePrices, teuDaysOf } from "../contract/terms";
import { chosenProposal, exchanges } from "../contract/trades";
import { breaches } from "./breaches";
import type { Plan, SolveRequest } from "./plan";

/** What a planner should know about a solve, beyond its figures. */
export function planWarnings(request: SolveRequest, plan?: Plan): string[] {
  return [
    ...unbalancedContracts(request),
    ...brokenByProposal(request),
    ...idleSettings(request),
    ...unusedHubs(request),
    ...(plan && exchanges(request) ? boughtAndGivenAway(request, plan) : []),
  ];
}

function unbalancedContracts({ contract, settings }: SolveRequest): string[] {
  if (settings.model !== "current" || settings.proposal !== undefined) return [];
  const everyone = partners(contract);
  return everyone.flatMap((partner) => {
    const [taken, given] = (["currentIn", "currentOut"] as const).map((side) =>
      figure(teuDaysOf(contract, (offer) => (offer.partner === partner ? offer[side] : 0))),
    );
    if (taken === given) return [];
    const whose = everyone.length > 1 ? ` with ${partner}` : "";
    return `The current contract${whose} does not balance: ${taken ?? ""} TEU-days in, ${given ?? ""} out. Check Current in and Current out.`;
  });
}

function brokenByProposal(request: SolveRequest): string[] {
  const proposal = chosenProposal(request);
  return proposal ? breaches(request, proposal.trades) : [];
}

function unusedHubs({ contract: { hubs = [] }, settings }: SolveRequest): string[] {
  if (hubs.length === 0 || settings.transhipments !== 0) return [];
  return [
    "There are hubs, but Transhipments is 0, so no box changes ship. Set it to 1 or more to use them.",
  ];
}

function idleSettings(request: SolveRequest): string[] {
  const { contract, settings } = request;
  if (settings.proposal !== undefined) return [];
  if (settings.teuDays !== undefined && !exchanges(request)) {
    return [`TEU-days has no effect when Model is ${settings.model}.`];
  }
  const hasPrices =
    purchasePrices(request).some((price) => price !== undefined) ||
    contract.offers.some(({ salePrice }) => salePrice !== undefined);
  if (settings.model === "purchase" && !hasPrices) {
    return ["No line has a Purchase price, so nothing can be bought."];
  }
  return [];
}

function boughtAndGivenAway({ contract }: SolveRequest, { trades }: Plan): string[] {
  const linesWith = (kind: "purchased" | "out"): Set<number> =>
    new Set(contract.offers.filter((_, i) => at(trades, i)[kind] > 0).map(({ line }) => line));
  const given = linesWith("out");
  return [...linesWith("purchased")]
    .filter((line) => given.has(line))
    .map(
      (line) =>
        `The plan buys slots on ${at(contract.lines, line).name} and also gives slots out on it. Check that the partner would agree to both.`,
    );
}
