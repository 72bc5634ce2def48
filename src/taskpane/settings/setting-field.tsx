import {
  Field,
  Input,
  makeStyles,
  Radio,
  RadioGroup,
  Select,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { useState, type KeyboardEvent, type ReactNode } from "react";
import { DEFAULT_SETTINGS, MODELS, type Model, type Settings } from "../../contract/settings";
import { settingRows, type Setting } from "../../input/vocabulary/settings";
import { changeSetting, revertSetting, settingOf } from "../actions/settings";
import { usePane } from "../parts/use-pane";
import type { Refusal } from "../state";

const MODEL_WORDS: Readonly<Record<Model, readonly [label: string, meaning: string]>> = {
  exchange: ["Exchange", "Swap slots, balanced in TEU-days"],
  purchase: ["Exchange and purchase", "Also buy and sell slots that have a price"],
  current: ["Current contract", "Keep today's slots, and plan the cargo"],
  none: ["No exchange", "Use our own slots alone"],
};

/** What an empty box stands for, where that is not a figure. */
const WHEN_BLANK: Partial<Record<keyof Settings, string>> = {
  teuDays: "free",
  purchasePrice: "per line",
  linesTable: "Lines",
  marketsTable: "Markets",
  boundsTable: "Bounds",
};

const useStyles = makeStyles({
  field: {
    gridTemplateColumns: "minmax(0, 1fr) 128px",
    alignItems: "center",
    // The help and any fault run under both the label and the box.
    "> .fui-Field__hint, > .fui-Field__validationMessage": { gridColumn: "1 / -1" },
    "> label": { margin: 0, padding: 0 },
  },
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

interface Editor {
  readonly setting: Setting;
  readonly text: string;
  readonly refusal: Refusal | undefined;
  readonly type: (text: string) => void;
  readonly save: (text: string) => void;
  readonly revert: () => void;
}

/** Shows what the workbook has, but for what is being typed or has been refused. */
function useEditor(key: keyof Settings): Editor {
  const setting = settingOf(key);
  const settings = usePane(({ inputs }) => inputs?.settings ?? DEFAULT_SETTINGS);
  const refusal = usePane(({ refusedSettings }) => refusedSettings.get(key));
  const [draft, setDraft] = useState<string>();
  const value = String(
    settingRows(settings).find(({ name }) => name === setting.name)?.value ?? "",
  );
  const settled = refusal?.text ?? (setting.kind === "percent" ? value.replace("%", "") : value);

  const save = async (text: string): Promise<void> => {
    setDraft(text);
    if (draft !== undefined || text !== settled) await changeSetting(key, text);
    setDraft((latest) => (latest === text ? undefined : latest));
  };
  return {
    setting,
    text: draft ?? settled,
    refusal,
    type: setDraft,
    save: (text) => void save(text),
    revert: () => {
      setDraft(undefined);
      revertSetting(key);
    },
  };
}

interface Props {
  readonly of: keyof Settings;
  /** In place of the setting's own choices, or of a box to type in. */
  readonly choices?: readonly string[];
}

/** A setting, saved to the workbook on Enter or on leaving it. Esc takes back what was typed. */
export function SettingField({ of: key, choices }: Props): ReactNode {
  const styles = useStyles();
  const { setting, text, refusal, type, save, revert } = useEditor(key);
  const options = choices ?? setting.choices;
  const onKeyDown = ({ key: pressed }: KeyboardEvent): void => {
    if (pressed === "Enter") save(text);
    if (pressed === "Escape") revert();
  };
  const unit = setting.kind === "percent" ? "%" : key === "timeLimit" ? "s" : undefined;
  return (
    <Field
      className={styles.field}
      label={setting.name}
      hint={setting.help}
      validationMessage={refusal?.fault}
    >
      {options ? (
        <Select
          value={text}
          onKeyDown={onKeyDown}
          onChange={(_, { value }) => {
            save(value);
          }}
        >
          {!options.includes(text) && <option value={text}>{text || "Choose"}</option>}
          {options.map((option) => (
            <option key={option} value={option}>
              {option}
            </option>
          ))}
        </Select>
      ) : (
        <Input
          value={text}
          placeholder={WHEN_BLANK[key]}
          contentAfter={unit}
          autoComplete="off"
          onChange={(_, { value }) => {
            type(value);
          }}
          onBlur={() => {
            save(text);
          }}
          onKeyDown={onKeyDown}
        />
      )}
    </Field>
  );
}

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
