import { Button, Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactNode, type SubmitEvent } from "react";
import { STUDIES, type StudyName } from "../../studies/catalogue";
import { study } from "../actions/studies";
import { savedRange } from "../actions/study-ranges";
import { StaleBanner } from "../parts/banner";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { usePane } from "../parts/use-pane";
import type { Inputs } from "../state";
import { SettingField } from "../settings/setting-field";
import { Findings } from "./findings";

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

export function StudyPage({ name, inputs }: Props): ReactNode {
  const result = usePane(({ studies }) => studies[name]);
  const { title, question } = STUDIES[name];
  const planned = inputs.reading.case;
  const asked = (planned && STUDIES[name].asks?.(planned)) ?? [];
  return (
    <>
      <Section title={title}>
        <Paragraph>{question}</Paragraph>
        {asked.map((setting) => (
          <SettingField key={setting.of} {...setting} />
        ))}
        <StudyForm name={name} />
      </Section>
      {result && (
        <>
          <StaleBanner solvedFrom={result.solvedFrom} remedy="Run study" />
          <Findings {...result} />
        </>
      )}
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
        <Button type="submit" appearance="primary" disabledFocusable={busy}>
          Run study
        </Button>
      </Buttons>
    </form>
  );
}
