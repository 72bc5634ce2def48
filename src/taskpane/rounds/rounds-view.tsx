import { Button, makeStyles, Spinner, tokens, typographyStyles } from "@fluentui/react-components";
import { AddRegular, ChevronRightRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import type { Answer } from "../../answers/answer";
import { counted } from "../../common/numbers";
import type { Case, Proposal } from "../../contract/contract";
import { changedOffers } from "../../contract/trades";
import { openRound } from "../actions/rounds";
import { NotReady } from "../parts/banner";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { Paged, Row, Rows } from "../parts/rows";
import type { Inputs } from "../state";
import { Questions } from "../studies/questions";
import { balanceWords } from "./balance-words";
import type { Background } from "./use-solved";
import { useOurPlan, useValueOf } from "./use-values";
import { worthOf } from "./worth";

const useStyles = makeStyles({
  end: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalSNudge },
  worth: {
    display: "grid",
    maxWidth: "140px",
    textAlign: "end",
    fontVariantNumeric: "tabular-nums",
  },
  unit: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  doubt: { display: "block", color: tokens.colorStatusWarningForeground1 },
});

export function RoundsView({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const planned = inputs.reading.case;
  if (!planned) return <NotReady />;
  const { offers, proposals = [] } = planned.contract;
  if (offers.length === 0) {
    return (
      <Section title="Rounds">
        <Paragraph>No line is shared with a partner, so there is nothing to negotiate.</Paragraph>
      </Section>
    );
  }
  return (
    <>
      <Section title="Rounds">
        {proposals.length === 0 ? (
          <Hint>
            When the partner answers, enter its numbers to see what they are worth and what to
            reply. Each round is kept in the Proposals table.
          </Hint>
        ) : (
          <Paged items={proposals}>
            {(shown) => (
              <Rows>
                {shown.map((round) => (
                  <RoundRow key={round.name} planned={planned} round={round} />
                ))}
                <OurPlanRow planned={planned} />
              </Rows>
            )}
          </Paged>
        )}
        <Buttons>
          <Button
            icon={<AddRegular />}
            onClick={() => {
              openRound();
            }}
          >
            Enter a new round
          </Button>
        </Buttons>
      </Section>
      <Section title="Before you answer">
        <Questions topic="negotiation" />
      </Section>
    </>
  );
}

function RoundRow({ planned, round }: { planned: Case; round: Proposal }): ReactNode {
  const styles = useStyles();
  const valued = useValueOf(planned, round.trades, "bulk");
  const { length } = changedOffers(planned.contract, round.trades);
  const balance = balanceWords(planned.contract, round.trades);
  const warnings = valued.isPending ? 0 : (valued.value?.outcome.warnings.length ?? 0);
  const detail = (
    <>
      {length > 0 ? counted(length, "change") : "As today"}{" "}
      {(!balance.isEven || warnings > 0) && (
        <span className={styles.doubt}>
          {balance.isEven ? counted(warnings, "warning") : balance.text}
        </span>
      )}
    </>
  );
  return (
    <Row
      title={round.name}
      detail={detail}
      end={
        <span className={styles.end}>
          <Value {...valued} />
          <ChevronRightRegular />
        </span>
      }
      onClick={() => {
        openRound(round.name);
      }}
    />
  );
}

function OurPlanRow({ planned }: { readonly planned: Case }): ReactNode {
  const styles = useStyles();
  return (
    <Row
      title="Our plan"
      detail="For comparison"
      end={
        <span className={styles.end}>
          <Value {...useOurPlan(planned)} />
          <ChevronRightRegular visibility="hidden" />
        </span>
      }
    />
  );
}

function Value({ value, isPending }: Background<Answer>): ReactNode {
  const styles = useStyles();
  if (isPending) return <Spinner size="extra-tiny" aria-label="Valuing" />;
  if (!value) return "Not valued";
  const { figure, unit } = worthOf(value);
  return (
    <span className={styles.worth}>
      <strong>{figure}</strong> <span className={styles.unit}>{unit}</span>
    </span>
  );
}
