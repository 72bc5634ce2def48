import type { ReactNode } from "react";
import { counted } from "../../common/numbers";
import { clockTime } from "../../report/formats";
import { SHEET_NAMES } from "../../report/sheets/names";
import { verdict } from "../../report/plan/summary";
import { show } from "../actions/notices";
import { solve } from "../actions/solve";
import { contentsOf } from "../contents";
import { useSpoken } from "../parts/accessibility";
import { Banner, StaleBanner } from "../parts/banner";
import { Hint, Paragraph, Section } from "../parts/layout";
import { SheetButton } from "../parts/sheet-button";
import { usePane } from "../parts/use-pane";
import type { Inputs, PlanResult } from "../state";
import { ModelField } from "../settings/setting-field";
import { Headline } from "./headline";
import { Loads } from "./loads";
import { NoPlan } from "./no-plan";
import { Proposals } from "./proposal";

export function PlanView({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const result = usePane(({ plan }) => plan);
  return result ? <Result result={result} /> : <BeforeSolving inputs={inputs} />;
}

function showInputs(): void {
  show({ tab: "inputs" });
}

function BeforeSolving({ inputs: { reading } }: { readonly inputs: Inputs }): ReactNode {
  if (!reading.case) {
    return (
      <Banner
        intent="error"
        title="The inputs are not ready"
        action={{ label: "Show what to fix", run: showInputs }}
      >
        SlotPlan can solve once their errors are fixed.
      </Banner>
    );
  }
  return (
    <>
      <Section title="Ready to solve">
        <Paragraph>
          This workbook has {contentsOf(reading.case.contract)}. Press <strong>Solve</strong> for
          the most profitable plan.
        </Paragraph>
        <InputWarnings problems={reading.problems} />
      </Section>
      <Section title="What to plan">
        <ModelField />
      </Section>
    </>
  );
}

function Result({ result }: { readonly result: PlanResult }): ReactNode {
  const { answer, problems, scenario, solvedFrom, solvedAt } = result;
  const { outcome } = answer;
  useSpoken(verdict(answer));
  return (
    <>
      <StaleBanner solvedFrom={solvedFrom} remedy="Solve" />
      {scenario !== undefined && (
        <Banner
          intent="info"
          title={`Scenario: ${scenario}`}
          action={{ label: "Back to the base case", run: solve }}
        >
          The result sheets show this scenario.
        </Banner>
      )}
      {outcome.plan ? <Headline answer={answer} outcome={outcome} /> : <NoPlan answer={answer} />}
      {outcome.warnings.map((warning) => (
        <Banner key={warning} intent="warning">
          {warning}
        </Banner>
      ))}
      <InputWarnings problems={problems} />
      {outcome.plan && (
        <>
          <Proposals result={result} plan={outcome.plan} />
          <Loads contract={answer.case.contract} plan={outcome.plan} />
          <Section title="In the workbook">
            <Hint>
              Solved {clockTime(solvedAt)}. The result sheets give the boxes by line and market.
            </Hint>
            <SheetButton sheet={SHEET_NAMES.summary} />
          </Section>
        </>
      )}
    </>
  );
}

function InputWarnings({ problems }: Pick<PlanResult, "problems">): ReactNode {
  const { length } = problems.filter(({ severity }) => severity === "warning");
  if (length === 0) return null;
  return (
    <Banner intent="warning" action={{ label: "Show the inputs", run: showInputs }}>
      The inputs have {counted(length, "warning")}.
    </Banner>
  );
}
