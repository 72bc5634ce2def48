import { Button, Checkbox, Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowSwapRegular, ArrowUndoRegular, TableRegular } from "@fluentui/react-icons";
import { useMemo, useState, type ReactNode, type SubmitEvent } from "react";
import type { Answer } from "../../answers/answer";
import type { Case, Contract, Proposal, SlotTrade } from "../../contract/contract";
import { partners, purchasePrices } from "../../contract/terms";
import { movedBetween } from "../../contract/trades";
import { verdict } from "../../report/plan/summary";
import { discardDraft, keepDraft } from "../actions/drafts";
import { writeRoundPage } from "../actions/pages";
import { saveDraft } from "../actions/rounds";
import { solveRound } from "../actions/solve";
import { Action } from "../parts/action";
import { Banner, NotReady } from "../parts/banner";
import { Fact } from "../parts/fact";
import { Buttons, Hint, Section } from "../parts/layout";
import { PartnerPageButton } from "../parts/partner-page-button";
import { usePane } from "../parts/use-pane";
import { Names } from "../settings/names";
import type { Inputs } from "../state";
import {
  draftOver,
  nextRoundName,
  readDraft,
  roundNamed,
  withSidesSwapped,
  type Draft,
} from "./draft";
import { namedTrades } from "./named-trades";
import { Replies } from "./replies";
import { Scoreboard } from "./scoreboard";
import { SlotsForm } from "./slots-form";
import type { Background } from "./use-solved";
import { useOurPlan, useValueOf } from "./use-values";

const useStyles = makeStyles({
  save: { display: "flex", alignItems: "end", gap: tokens.spacingHorizontalS },
  name: { flexGrow: 1, minWidth: 0, "& span": { minWidth: 0 }, "& input": { width: "100%" } },
  button: { flexShrink: 0 },
  tick: { marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})` },
});

/** One round: its slots to type over, what they are worth, and what to do next. */
export function RoundPage({ name, inputs }: { name?: string; inputs: Inputs }): ReactNode {
  const planned = inputs.reading.case;
  if (!planned) return <NotReady />;
  const saved = roundNamed(planned.contract, name);
  if (name !== undefined && !saved) {
    return <Banner intent="info">The Proposals table no longer has {name}.</Banner>;
  }
  return <Round inputs={inputs} planned={planned} saved={saved} />;
}

interface Props {
  readonly inputs: Inputs;
  readonly planned: Case;
  readonly saved: Proposal | undefined;
}

function Round({ inputs, planned, saved }: Props): ReactNode {
  const styles = useStyles();
  const { contract } = planned;
  const drafts = usePane((state) => state.drafts);
  const from = saved?.name;
  const draft = useMemo(() => draftOver(drafts, from), [drafts, from]);
  const { trades, faults } = useMemo(() => readDraft(contract, draft), [contract, draft]);
  const valued = useValueOf(planned, trades, "quick");
  const ourPlan = useOurPlan(planned);
  const ours = ourPlan.isPending ? undefined : ourPlan.value?.outcome.plan?.trades;

  const [wantsPriced, setWantsPriced] = useState(false);
  const paysFor = trades?.some(({ purchased, sold }) => purchased + sold > 0) ?? false;
  const hasPrices =
    purchasePrices(planned).some(Boolean) || contract.offers.some(({ salePrice }) => salePrice);
  const priced =
    wantsPriced || paysFor || faults.some(({ kind }) => kind === "purchased" || kind === "sold");
  const isTyped = Object.keys(draft.typed).length > 0;
  const isAsSaved = saved && trades && movedBetween(saved.trades, trades) === 0;

  return (
    <>
      <Section title={saved ? `${saved.name}${isAsSaved ? "" : ", changed"}` : "New round"}>
        <Scoreboard contract={contract} trades={trades} valued={valued} />
        <SlotsForm {...{ contract, draft, faults, ours, priced }} />
        {(hasPrices || priced) && (
          <Checkbox
            className={styles.tick}
            label="Slots bought and sold"
            checked={priced}
            disabled={paysFor}
            onChange={(_, { checked }) => {
              setWantsPriced(checked === true);
            }}
          />
        )}
        {faults.map(({ offer, kind, message }) => (
          <Fact key={`${offer} ${kind}`} tone="doubtful">
            {message}
          </Fact>
        ))}
        <Caveats {...valued} />
        {isTyped ? (
          <TypingButtons contract={contract} draft={draft} />
        ) : (
          <Hint>
            TEU a week. Type in the boxes, or paste rows of Line, In and Out into any of them.
            {saved && " The saved round stays as it is."}
          </Hint>
        )}
        {!isAsSaved && <SaveForm contract={contract} draft={draft} trades={trades} />}
      </Section>
      {isAsSaved && (
        <>
          <Replies inputs={inputs} round={saved} />
          <Section title="Take it further">
            <Names partners={partners(contract)} />
            <Buttons>
              {partners(contract).map((partner) => (
                <PartnerPageButton
                  key={partner}
                  partner={partner}
                  run={() => writeRoundPage(saved.name, partner)}
                />
              ))}
              <Action icon={<TableRegular />} run={() => solveRound(saved.name)}>
                Show its full results
              </Action>
            </Buttons>
          </Section>
        </>
      )}
    </>
  );
}

/** What the slots break, or why they have no value. */
function Caveats({ value, fault }: Background<Answer>): ReactNode {
  const texts = [
    ...(fault === undefined ? [] : [fault]),
    ...(value && !value.outcome.plan ? [verdict(value)] : []),
    ...(value?.outcome.warnings ?? []),
  ];
  return texts.map((text) => (
    <Fact key={text} tone="doubtful" small>
      {text}
    </Fact>
  ));
}

function TypingButtons({ contract, draft }: { contract: Contract; draft: Draft }): ReactNode {
  return (
    <Buttons>
      <Button
        size="small"
        icon={<ArrowSwapRegular />}
        title="For numbers that the partner wrote from its own side"
        onClick={() => {
          keepDraft(withSidesSwapped(contract, draft));
        }}
      >
        Swap take and give
      </Button>
      <Button
        size="small"
        icon={<ArrowUndoRegular />}
        onClick={() => {
          discardDraft(draft);
        }}
      >
        Start again
      </Button>
    </Buttons>
  );
}

interface SaveProps {
  readonly contract: Contract;
  readonly draft: Draft;
  readonly trades: readonly SlotTrade[] | undefined;
}

function SaveForm({ contract, draft, trades }: SaveProps): ReactNode {
  const styles = useStyles();
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  const [name, setName] = useState(() => nextRoundName(contract));
  const save = (event: SubmitEvent): void => {
    event.preventDefault();
    if (trades && !busy) void saveDraft(draft, name, namedTrades(contract, trades));
  };
  return (
    <form className={styles.save} onSubmit={save}>
      <Field className={styles.name} label="Name">
        <Input
          value={name}
          autoComplete="off"
          onChange={(_, { value }) => {
            setName(value);
          }}
        />
      </Field>
      <Button className={styles.button} type="submit" disabledFocusable={busy || !trades}>
        Save round
      </Button>
    </form>
  );
}
