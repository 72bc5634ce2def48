import {
  Field,
  makeStyles,
  Radio,
  RadioGroup,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import { MODELS, type Model } from "../../contract/settings";
import { useEditor } from "./use-editor";

const MODEL_WORDS: Readonly<Record<Model, readonly [label: string, meaning: string]>> = {
  exchange: ["Exchange", "Swap slots, balanced in TEU-days"],
  purchase: ["Exchange and purchase", "Also buy and sell slots that have a price"],
  current: ["Today's contract", "Keep today's slots, and plan the cargo"],
  none: ["No exchange", "Use our own slots alone"],
};

const useStyles = makeStyles({
  models: {
    rowGap: tokens.spacingVerticalXS,
    marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})`,
  },
  model: { paddingTop: tokens.spacingVerticalSNudge, paddingBottom: tokens.spacingVerticalXXS },
  meaning: {
    ...typographyStyles.caption1,
    display: "block",
    color: tokens.colorNeutralForeground3,
  },
});

export function ModelField(): ReactNode {
  const styles = useStyles();
  const { text, refusal, save, revert } = useEditor("model");
  return (
    <Field validationMessage={refusal?.fault}>
      <RadioGroup
        className={styles.models}
        aria-label="Model"
        value={text}
        onChange={(_, { value }) => {
          save(value);
        }}
        onKeyDown={({ key }) => {
          if (key === "Escape") revert();
        }}
      >
        {MODELS.map((model) => {
          const [label, meaning] = MODEL_WORDS[model];
          const children = (
            <>
              {label} <span className={styles.meaning}>{meaning}</span>
            </>
          );
          return <Radio key={model} value={model} label={{ className: styles.model, children }} />;
        })}
      </RadioGroup>
    </Field>
  );
}
