import { Button } from "@fluentui/react-components";
import { DocumentArrowRightRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { SOLE_PARTNER } from "../../contract/contract";
import { at } from "../../common/lists";
import type { Plan } from "../../planning/plan";
import { currentProposals, proposals, tradeWords, type Proposal } from "../../report/plan/exchange";
import { tableOf, type Table } from "../../report/table";
import { writePartnerPage } from "../actions/solve";
import { DataTable } from "../parts/data-table";
import { Fold } from "../parts/fold";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { usePane } from "../parts/use-pane";
import type { PlanResult } from "../state";
import { Balance } from "./balance";

/** Beyond this the sentence is a wall of text, and the table says it better. */
const MOST_LINES_IN_WORDS = 15;

interface Props {
  readonly result: PlanResult;
  readonly plan: Plan;
}

/** A section for each partner: the terms in words, beside today's, and their balance. */
export function Proposals({ result, plan }: Props): ReactNode {
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  const { contract } = result.answer.case;
  const current = currentProposals(contract);
  return proposals(contract, plan.trades).map((proposal, index) => {
    const today = at(current, index);
    const named = proposal.partner !== SOLE_PARTNER;
    const title = named ? `Proposal to ${proposal.partner}` : "Proposal";
    const terms = besideToday(proposal, today);
    return (
      <Section key={proposal.partner} title={title}>
        {terms.rows.length > MOST_LINES_IN_WORDS ? (
          <Fold title="In words">{proposal.words}</Fold>
        ) : (
          <Paragraph>{proposal.words}</Paragraph>
        )}
        {terms.rows.length > 0 && <DataTable title={`${title}, by line`} table={terms} />}
        {proposal.teuDaysIn + proposal.teuDaysOut + today.teuDaysIn > 0 && (
          <>
            <Hint>Balance in TEU-days: slots × cycle days</Hint>
            <Balance proposal={proposal} today={today} />
          </>
        )}
        <Buttons>
          <Button
            size="small"
            icon={<DocumentArrowRightRegular />}
            disabledFocusable={busy}
            onClick={() => void writePartnerPage(result, index)}
          >
            Make a page for {named ? proposal.partner : "the partner"}
          </Button>
        </Buttons>
      </Section>
    );
  });
}

function besideToday(proposal: Proposal, today: Proposal): Table {
  const lines = proposal.terms
    .map((term, index) => ({
      name: term.lineName,
      before: tradeWords(at(today.terms, index)),
      after: tradeWords(term),
    }))
    .filter(({ before, after }) => before || after);
  // Where nothing is traded today, the column stays empty and is not shown.
  const none = lines.some(({ before }) => before) ? "–" : "";
  return tableOf(lines, [
    ["Line", "text", ({ name }) => name],
    ["Today (TEU)", "text", ({ before }) => before || none],
    ["Proposed (TEU)", "text", ({ after }) => after || "–"],
  ]);
}
