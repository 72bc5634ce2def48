import { Field, Input, makeStyles, Select } from "@fluentui/react-components";
import type { KeyboardEvent, ReactNode } from "react";
import type { Settings } from "../../contract/settings";
import { useEditor } from "./use-editor";

/** What an empty box stands for, where that is not a figure. */
const WHEN_BLANK: Partial<Record<keyof Settings, string>> = {
  teuDays: "free",
  purchasePrice: "per line",
  lotSize: "any",
  mostChanges: "no limit",
  proposal: "none",
  transhipments: "1 with hubs",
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
    "& select": { width: "100%", minWidth: 0, textOverflow: "ellipsis" },
  },
});

interface Props {
  readonly of: keyof Settings;
  /** In place of the setting's own choices, or of a box to type in. */
  readonly choices?: readonly string[];
  /** In place of the setting's own help. */
  readonly help?: string;
}

/** A setting, saved to the workbook on Enter or on leaving it. Esc takes back what was typed. */
export function SettingField({ of: key, choices, help }: Props): ReactNode {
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
      hint={help ?? setting.help}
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
              {option || WHEN_BLANK[key]}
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
