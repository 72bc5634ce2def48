import { Button, Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { STUDIES, type StudyName } from "../../studies/catalogue";
import { study } from "../actions/studies";
import { savedRange } from "../actions/study-ranges";
import { isOutdated } from "../outdated";
import { AverageOffer } from "../parts/average-offer";
import { Banner, OutdatedBanner } from "../parts/banner";
import { Buttons, Hint, Section } from "../parts/layout";
import { usePane } from "../parts/use-pane";
import { SettingField } from "../settings/setting-field";
import type { Inputs } from "../state";
import { Figures, Finding } from "./findings";

const useStyles = makeStyles({
  form: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS },
  boxes: {
    display: "grid",
    gridTemplateColumns: "repeat(3, minmax(0, 1fr))",
    gap: tokens.spacingHorizontalS,
  },
  box: { minWidth: 0, "> input": { width: "100%" } },
});

interface Props {
  readonly name: StudyName;
  readonly inputs: Inputs;
}

/** The question, its answer, and only then the means to ask it differently. */
export function StudyPage({ name, inputs }: Props): ReactNode {
  const result = usePane(({ studies }) => studies[name]);
  const busy = usePane(({ tasks }) => tasks.study !== undefined);
  const again = (): Promise<void> => study(name, savedRange(name));
  const about = STUDIES[name];
  const planned = inputs.reading.case;
  const lack = planned && about.lacks?.(planned);
  const asked = (planned && about.asks?.(planned)) ?? [];
  const form = (
    <>
      {asked.map((setting) => (
        <SettingField key={setting.of} {...setting} />
      ))}
      {(lack === undefined || asked.length > 0) && <StudyForm name={name} />}
    </>
  );
  return (
    <>
      <Section title={about.question}>
        {lack !== undefined && <Banner intent="info">{lack}</Banner>}
        {result && isOutdated(result.solvedFrom, inputs, about) && (
          <OutdatedBanner remedy="Run it again" run={again} />
        )}
        {result ? <Finding {...result} /> : form}
      </Section>
      {result?.case.settings.boxes === "whole" && result.statuses.includes("feasible") && !busy && (
        <AverageOffer run={again} />
      )}
      {result && <Figures {...result} />}
      {result && <Section title="Ask again">{form}</Section>}
    </>
  );
}

function StudyForm({ name }: Pick<Props, "name">): ReactNode {
  const styles = useStyles();
  const busy = usePane(({ tasks }) => tasks.study !== undefined);
  const [range, setRange] = useState(() => savedRange(name));
  const form = STUDIES[name].range;
  const run = (event: SubmitEvent): void => {
    event.preventDefault();
    if (!busy) void study(name, range);
  };
  return (
    <form className={styles.form} onSubmit={run}>
      {form && (
        <>
          <div className={styles.boxes}>
            {Object.entries(form.boxes).map(([setting, label]) => (
              <Field key={setting} label={label} size="small">
                <Input
                  className={styles.box}
                  placeholder="auto"
                  autoComplete="off"
                  value={range[setting] ?? ""}
                  onChange={(_, { value }) => {
                    setRange({ ...range, [setting]: value });
                  }}
                />
              </Field>
            ))}
          </div>
          <Hint>{form.unit} Leave blank to let the study choose.</Hint>
        </>
      )}
      <Buttons>
        <Button type="submit" disabledFocusable={busy}>
          Run study
        </Button>
      </Buttons>
    </form>
  );
}
