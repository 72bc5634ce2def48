import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ChevronRightRegular } from "@fluentui/react-icons";
import type { ReactNode } from "react";
import { counted, figure } from "../../contract/numbers";
import { display } from "../../report/formats";
import { scenarioRow, scenariosReport } from "../../report/scenarios";
import { SHEET_NAMES } from "../../report/sheet-names";
import { caveat, difference, money, sentences } from "../../report/words";
import type { ScenarioResult } from "../../studies/results";
import { refresh } from "../actions/refresh";
import { openScenario } from "../actions/solve";
import { goToCells } from "../actions/workbook";
import { StaleBanner } from "../parts/banner";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { Paged, Row, Rows } from "../parts/rows";
import { SheetButton } from "../parts/sheet-button";
import { usePane } from "../parts/use-pane";
import type { Inputs, ScenariosResult } from "../state";

export const SCENARIOS_TITLE = {
  title: "Scenarios",
  question: "How do your what-ifs compare, side by side?",
};

const useStyles = makeStyles({
  end: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalSNudge },
  figures: { display: "grid", textAlign: "end", fontVariantNumeric: "tabular-nums" },
  difference: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground2 },
  fault: { color: tokens.colorStatusDangerForeground1 },
});

export function ScenariosPage({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const result = usePane(({ scenarios }) => scenarios);
  const busy = usePane(({ tasks }) => tasks.plan !== undefined);
  if (result && result.rows.length > 0) return <Comparison result={result} />;
  const count = inputs.reading.found.find(({ table }) => table === "Scenarios")?.rows ?? 0;
  return (
    <Section title={SCENARIOS_TITLE.title}>
      <Paragraph>{SCENARIOS_TITLE.question}</Paragraph>
      <Hint>
        Each row of a sheet or table called Scenarios is one what-if. Its first column is headed
        Scenario, and the others are any settings, such as Model or Demand change.
      </Hint>
      {count > 0 && (
        <Buttons>
          <Button appearance="primary" disabledFocusable={busy} onClick={() => void refresh()}>
            Solve {counted(count, "scenario")}
          </Button>
        </Buttons>
      )}
    </Section>
  );
}

function Comparison({ result }: { readonly result: ScenariosResult }): ReactNode {
  const { rows, base, solvedFrom } = result;
  const { title, finding, notes } = scenariosReport(rows, base);
  return (
    <Section title={title}>
      <StaleBanner solvedFrom={solvedFrom} remedy="Refresh" />
      <Paragraph>{finding}</Paragraph>
      <Hint>Profit, and its difference from the first. Select one to open its full results.</Hint>
      <Paged items={[...rows, base]}>
        {(shown) => (
          <Rows>
            {shown.map((scenario, index) => (
              <Scenario key={index} scenario={scenario} result={result} />
            ))}
          </Rows>
        )}
      </Paged>
      <SheetButton sheet={SHEET_NAMES.scenarios} />
      {notes.map((note) => (
        <Hint key={note}>{note}</Hint>
      ))}
    </Section>
  );
}

interface Props {
  readonly scenario: ScenarioResult;
  readonly result: ScenariosResult;
}

function Scenario({ scenario, result }: Props): ReactNode {
  const styles = useStyles();
  const { name, profit, teuDays = 0, purchasedTeu = 0, note } = scenarioRow(scenario);
  const { answer, problems } = scenario;
  if (!answer) {
    const area = problems[0]?.area;
    const detail = <span className={styles.fault}>{note}</span>;
    return <Row title={name} detail={detail} onClick={area && (() => void goToCells(area))} />;
  }
  const [first] = result.rows;
  const change =
    scenario === first ? undefined : difference(profit, first?.answer?.outcome.plan?.profit);
  const volumes = `${figure(teuDays)} TEU-days${purchasedTeu > 0 ? `, ${figure(purchasedTeu)} TEU bought` : ""}`;
  return (
    <Row
      title={name}
      detail={
        profit === undefined ? (
          <span className={styles.fault}>{caveat(answer.outcome)}</span>
        ) : (
          sentences(note ? `${volumes}.` : volumes, note)
        )
      }
      end={
        <span className={styles.end}>
          <span className={styles.figures}>
            {profit !== undefined && money(profit)}{" "}
            {change !== undefined && (
              <span className={styles.difference}>{display(change, "difference")}</span>
            )}
          </span>
          <ChevronRightRegular />
        </span>
      }
      onClick={() => void openScenario(scenario, result)}
    />
  );
}
