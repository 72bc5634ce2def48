import { DocumentOnePageRegular, SaveRegular } from "@fluentui/react-icons";
import { useMemo, type ReactNode } from "react";
import { SHEET_NAMES } from "../../report/sheets/names";
import { writeBrief, writePartnerPage, writeRoundPage } from "../actions/pages";
import { saveAsNextRound } from "../actions/rounds";
import { solve } from "../actions/solve";
import { contentsOf } from "../contents";
import { isDigestOutdated, isOutdated, subjectOf } from "../outdated";
import { Action } from "../parts/action";
import { AverageOffer } from "../parts/average-offer";
import { NotReady, OutdatedBanner } from "../parts/banner";
import { Fold } from "../parts/fold";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { PartnerPageButton } from "../parts/partner-page-button";
import { SheetButton } from "../parts/sheet-button";
import { usePane } from "../parts/use-pane";
import { ModelField } from "../settings/model-field";
import { Names } from "../settings/names";
import type { Inputs, PlanResult } from "../state";
import { Questions } from "../studies/questions";
import { FixedSlots, InputWarnings, StandInBanner, Warnings } from "./banners";
import { Changes } from "./changes";
import { digestOf, type Digest } from "./digest";
import { Gain } from "./gain";
import { Headline } from "./headline";
import { Hubs } from "./hubs";
import { Loads } from "./loads";
import { NoPlan } from "./no-plan";
import { standingOf, wantsAverageBoxes } from "./standing";

interface Props {
  readonly inputs: Inputs;
}

export function PlanView({ inputs }: Props): ReactNode {
  const early = usePane(({ tasks }) => tasks.plan?.early);
  const result = usePane(({ plan }) => plan);
  const last = usePane(({ lastPlan }) => lastPlan);
  if (early?.outcome.plan) return <Headline {...standingOf(early, early.outcome)} />;
  if (result) return <Result result={result} inputs={inputs} />;
  return last ? <LastResult digest={last} inputs={inputs} /> : <BeforeSolving inputs={inputs} />;
}

function BeforeSolving({ inputs: { reading } }: Props): ReactNode {
  if (!reading.case) return <NotReady />;
  return (
    <>
      <Section title="Ready to solve">
        <Paragraph>
          This workbook has {contentsOf(reading.case.contract)}. Press <strong>Solve</strong> to
          plan it.
        </Paragraph>
        <InputWarnings problems={reading.problems} />
        <FixedSlots round={reading.case.settings.proposal} />
      </Section>
      <Section title="What to plan">
        <ModelField />
      </Section>
    </>
  );
}

/** What the workbook was saved with. */
function LastResult({ digest, inputs }: Props & { readonly digest: Digest }): ReactNode {
  const isStale = isDigestOutdated(digest, inputs);
  return (
    <>
      {isStale && <OutdatedBanner remedy="Solve again" run={solve} />}
      <StandInBanner standIn={digest.standIn} />
      <Headline {...digest.standing} />
      <Warnings warnings={digest.warnings} />
      {!isStale && <InputWarnings problems={inputs.reading.problems} />}
      <Substance digest={digest} />
      <LookCloser />
      <InWorkbook digest={digest}>
        Press Solve for the loads and the pages for a meeting.
      </InWorkbook>
    </>
  );
}

function Result({ result, inputs }: Props & { readonly result: PlanResult }): ReactNode {
  const { answer, problems, standIn } = result;
  const { contract, settings } = answer.case;
  const { plan, warnings } = answer.outcome;
  const digest = useMemo(() => digestOf(result), [result]);
  const isBusy = usePane(({ tasks }) => tasks.plan !== undefined);
  const isStale = isOutdated(result.solvedFrom, inputs, subjectOf(standIn));
  const followsSettings = !standIn && !isStale;
  return (
    <>
      {isStale && <OutdatedBanner remedy="Solve again" run={solve} />}
      <StandInBanner standIn={standIn} />
      {followsSettings && <FixedSlots round={settings.proposal} />}
      {digest ? <Headline {...digest.standing} /> : <NoPlan answer={answer} />}
      {followsSettings && !isBusy && wantsAverageBoxes(answer) && <AverageOffer run={solve} />}
      <Warnings warnings={warnings} />
      <InputWarnings problems={problems} />
      {digest && plan ? (
        <>
          <Substance digest={digest} />
          <Hubs answer={answer} />
          <Meeting result={result} digest={digest} />
          {!standIn && <LookCloser />}
          <Loads contract={contract} plan={plan} />
          <InWorkbook digest={digest}>
            The result sheets give the boxes by line and market.
          </InWorkbook>
        </>
      ) : (
        !standIn && <LookCloser />
      )}
    </>
  );
}

function Substance({ digest: { deals, gain } }: { readonly digest: Digest }): ReactNode {
  return (
    <>
      {deals.map((deal) => (
        <Changes key={deal.partner} deal={deal} />
      ))}
      {gain && <Gain {...gain} />}
    </>
  );
}

function LookCloser(): ReactNode {
  return (
    <Section title="Look closer">
      <Questions topic="plan" />
    </Section>
  );
}

function InWorkbook({ digest, children }: { digest: Digest; children: string }): ReactNode {
  return (
    <Section title="In the workbook">
      <Hint>
        Solved {digest.solvedAt}. {children}
      </Hint>
      <Buttons>
        <SheetButton sheet={SHEET_NAMES.summary} />
      </Buttons>
    </Section>
  );
}

function Meeting({ result, digest: { deals } }: { result: PlanResult; digest: Digest }): ReactNode {
  const round = result.answer.case.settings.proposal;
  return (
    <Section title="Take it to the meeting">
      <Buttons>
        <Action icon={<DocumentOnePageRegular />} run={() => writeBrief(result)}>
          Make a brief for management
        </Action>
        {deals.map(({ partner }) => (
          <PartnerPageButton
            key={partner}
            partner={partner}
            run={() =>
              round === undefined
                ? writePartnerPage(result, partner)
                : writeRoundPage(round, partner)
            }
          />
        ))}
        {deals.length > 0 && round === undefined && (
          <Action
            icon={<SaveRegular />}
            run={() => saveAsNextRound(deals.flatMap(({ lines }) => lines))}
          >
            Save as a round
          </Action>
        )}
      </Buttons>
      {deals.length > 0 && (
        <Fold title="Names on the partner's page">
          <Names partners={deals.map(({ partner }) => partner)} />
        </Fold>
      )}
    </Section>
  );
}
