import { Link, makeStyles, Select, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { IGNORE, type HeaderAccount, type UnknownLabel } from "../../input/account";
import type { FoundTable } from "../../input/reading";
import type { Area } from "../../input/workbook";
import { chooseMeaning, goToCells } from "../actions/workbook";
import { Paged } from "../parts/rows";

const useStyles = makeStyles({
  list: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 55%",
    alignItems: "baseline",
    gap: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalS}`,
  },
  header: { ...typographyStyles.caption1Strong, color: tokens.colorNeutralForeground2 },
  text: { ...typographyStyles.caption1, color: "inherit", overflowWrap: "anywhere" },
  choices: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalXXS,
  },
  select: { "> select": { width: "100%", minWidth: 0, textOverflow: "ellipsis" } },
  unit: { paddingLeft: "9px", color: tokens.colorNeutralForeground3 },
});

/** Each header of a table, with the meaning and the unit that it was read in. */
export function Headers({ table }: { readonly table: FoundTable }): ReactNode {
  return (
    <List
      of={table.headers}
      keyOf={({ place, text }) => place + text}
      titles={["Your header", "Read as"]}
    >
      {(header) => <HeaderChoice table={table} header={header} />}
    </List>
  );
}

/** Ports and types that match nothing, and those that have been given a meaning. */
export function Labels({ labels }: { readonly labels: readonly UnknownLabel[] }): ReactNode {
  return (
    <List of={useFirstOrder(labels)} keyOf={wordKey} titles={["Your word", "Stands for"]}>
      {({ kind, text, choices, meaning = "" }) => (
        <Choice
          label={`${kind} ${text} stands for`}
          value={meaning}
          options={choices}
          blank={meaning === "" ? `Choose a ${kind.toLowerCase()}` : "Forget my choice"}
          onChoose={(chosen) => chooseMeaning({ table: kind, text, meaning: chosen })}
        />
      )}
    </List>
  );
}

/** Not its place, which is in Aliases once it has a meaning. */
function wordKey({ kind, text }: UnknownLabel): string {
  return `${kind} ${text}`;
}

/** The reader lists a word last once it has a meaning. Here it stays where it was first shown. */
function useFirstOrder(labels: readonly UnknownLabel[]): UnknownLabel[] {
  const [order, setOrder] = useState<readonly string[]>([]);
  const byKey = new Map(labels.map((label) => [wordKey(label), label]));
  const keys = [...new Set([...order, ...byKey.keys()])];
  if (keys.length > order.length) setOrder(keys);
  return keys.flatMap((key) => byKey.get(key) ?? []);
}

function HeaderChoice({ table, header }: { table: FoundTable; header: HeaderAccount }): ReactNode {
  const styles = useStyles();
  const { text, status, unit, isAliased } = header;
  const meaning = status === "ignored" ? IGNORE : (header.meaning ?? "");
  const units = table.choices.find((choice) => choice.meaning === meaning)?.units ?? [];
  const choose = (chosen: { meaning: string; unit?: string }): Promise<void> =>
    chooseMeaning({ table: table.table, text, ...chosen });
  return (
    <>
      <Choice
        label={`${text} in ${table.table} means`}
        value={meaning}
        options={table.choices.map((choice) => choice.meaning)}
        blank={isAliased ? "Forget my choice" : meaning === "" ? "Choose a meaning" : undefined}
        onChoose={(chosen) => choose({ meaning: chosen })}
      />
      {units.length > 1 ? (
        <Choice
          label={`Unit of ${text} in ${table.table}`}
          value={unit ?? ""}
          options={units}
          blank={unit === undefined ? "Choose a unit" : undefined}
          onChoose={(chosen) => choose({ meaning, unit: chosen })}
        />
      ) : (
        unit && <span className={styles.unit}>{unit}</span>
      )}
    </>
  );
}

interface ListProps<Item> {
  readonly of: readonly Item[];
  readonly keyOf: (item: Item) => string;
  readonly titles: readonly [string, string];
  readonly children: (item: Item) => ReactNode;
}

function List<Item extends { text: string; place: string; area?: Area }>({
  of: items,
  keyOf,
  titles,
  children,
}: ListProps<Item>): ReactNode {
  const styles = useStyles();
  return (
    <Paged items={items}>
      {(shown) => (
        <div className={styles.list}>
          {titles.map((title) => (
            <span key={title} className={styles.header}>
              {title}
            </span>
          ))}
          {shown.flatMap((item) => {
            const { text, place, area } = item;
            const go = area && (() => void goToCells(area));
            return [
              <Link key={keyOf(item)} className={styles.text} title={`Go to ${place}`} onClick={go}>
                {text || place}
              </Link>,
              <div key={`${keyOf(item)} means`} className={styles.choices}>
                {children(item)}
              </div>,
            ];
          })}
        </div>
      )}
    </Paged>
  );
}

interface ChoiceProps {
  readonly label: string;
  /** Empty while nothing is known. */
  readonly value: string;
  readonly options: readonly string[];
  /** The words of the empty option, where there is one. */
  readonly blank: string | undefined;
  readonly onChoose: (value: string) => Promise<void>;
}

/** Shows what was chosen until the workbook has been read again. */
function Choice({ label, value, options, blank, onChoose }: ChoiceProps): ReactNode {
  const [saving, setSaving] = useState<string>();
  const choose = async (chosen: string): Promise<void> => {
    setSaving(chosen);
    await onChoose(chosen);
    setSaving((latest) => (latest === chosen ? undefined : latest));
  };
  const shown = saving ?? value;
  return (
    <Select
      className={useStyles().select}
      size="small"
      aria-label={label}
      aria-invalid={shown === ""}
      value={shown}
      onChange={(_, { value: chosen }) => void choose(chosen)}
    >
      {blank !== undefined && <option value="">{blank}</option>}
      {[...new Set([...options, value])].filter(Boolean).map((option) => (
        <option key={option} value={option}>
          {option}
        </option>
      ))}
    </Select>
  );
}
