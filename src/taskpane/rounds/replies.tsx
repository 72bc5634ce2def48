import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowReplyRegular } from "@fluentui/react-icons";
import { useEffect, type ReactNode } from "react";
import type { Proposal } from "../../contract/contract";
import { chosenProposal, movedBetween } from "../../contract/trades";
import { askForReply, saveAsNextRound } from "../actions/rounds";
import { isOutdated } from "../outdated";
import { useSpoken, useStrayFocus } from "../parts/accessibility";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { usePane } from "../parts/use-pane";
import type { Inputs, FinishedStudy } from "../state";
import { PlanRows } from "../studies/plan-rows";
import { namedTrades } from "./named-trades";

const useStyles = makeStyles({
  offers: {
    display: "grid",
    gap: tokens.spacingVerticalS,
    outlineStyle: "none",
    scrollMarginTop: "48px",
  },
});

/** The counter-offers nearest to a saved round, any of which becomes the next round in a click. */
export function Replies({ inputs, round }: { inputs: Inputs; round: Proposal }): ReactNode {
  const found = usePane(({ replies }) => replies);
  const busy = usePane(({ tasks }) => tasks.study !== undefined);
  const stands = found !== undefined && answers(found, round, inputs);
  return (
    <Section title="What to reply">
      {stands ? (
        <Offers {...found} />
      ) : (
        <Hint>Find counter-offers near these numbers that balance and keep our limits.</Hint>
      )}
      {(!stands || found.statuses.some((status) => status === "stopped")) && (
        <Buttons>
          <Button
            icon={<ArrowReplyRegular />}
            disabledFocusable={busy}
            onClick={() => void askForReply(round.name)}
          >
            Ask for a reply
          </Button>
        </Buttons>
      )}
    </Section>
  );
}

/** By the round's slots, so that the replies outlast a change to the names on its page. */
function answers(found: FinishedStudy, round: Proposal, inputs: Inputs): boolean {
  const asked = chosenProposal(found.case);
  return (
    asked?.name === round.name &&
    !isOutdated(found.solvedFrom, inputs) &&
    movedBetween(asked.trades, round.trades) === 0
  );
}

function Offers({ report: { finding, plans = [] }, case: { contract } }: FinishedStudy): ReactNode {
  useSpoken(finding);
  // They take the place of the button that asked for them, which is at the foot of the pane.
  const offers = useStrayFocus<HTMLDivElement>();
  useEffect(() => {
    if (offers.current === document.activeElement)
      offers.current?.scrollIntoView({ block: "nearest" });
  }, [offers]);
  return (
    <div className={useStyles().offers} ref={offers} tabIndex={-1}>
      <Paragraph>{finding}</Paragraph>
      <PlanRows
        plans={plans}
        saveAs="the next round"
        save={({ trades = [] }) => saveAsNextRound(namedTrades(contract, trades), "open")}
      />
    </div>
  );
}
