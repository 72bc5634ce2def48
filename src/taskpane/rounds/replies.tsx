import { Button } from "@fluentui/react-components";
import { ArrowReplyRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { Proposal } from "../../contract/contract";
import { askForReply, saveAsNextRound } from "../actions/rounds";
import { isOutdated } from "../outdated";
import { useSpoken } from "../parts/accessibility";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { usePane } from "../parts/use-pane";
import type { Inputs, Replies as Found } from "../state";
import { PlanRows } from "../studies/plan-rows";
import { namedTrades } from "./named-trades";

/** The counter-offers nearest to a saved round, any of which becomes the next round in a click. */
export function Replies({ inputs, round }: { inputs: Inputs; round: Proposal }): ReactNode {
  const found = usePane(({ replies }) => replies);
  const busy = usePane(({ tasks }) => tasks.study !== undefined);
  const stands = found?.round === round.name && !isOutdated(found.solvedFrom, inputs, found);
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

function Offers({ report: { finding, plans = [] }, case: { contract } }: Found): ReactNode {
  useSpoken(finding);
  return (
    <>
      <Paragraph>{finding}</Paragraph>
      <PlanRows
        plans={plans}
        saveAs="the next round"
        save={({ trades = [] }) => saveAsNextRound(namedTrades(contract, trades), "open")}
      />
    </>
  );
}
