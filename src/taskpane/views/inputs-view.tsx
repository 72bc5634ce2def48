import { Button, Field, makeStyles, Select, tokens } from "@fluentui/react-components";
import { CheckmarkCircleRegular, CircleHintRegular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import { counted } from "../../contract/numbers";
import { TABLE_HELP, TABLE_NAMES, type FoundTable, type TableName } from "../../input/reading";
import { listed } from "../../report/words";
import { assignSelectionTo, goToCells } from "../actions/workbook";
import { Hint, Section } from "../parts/layout";
import { Problems } from "../parts/problems";
import { Row, Rows } from "../parts/rows";
import type { Inputs } from "../state";

const ROW_WORDS: Readonly<Record<TableName, string>> = {
  Lines: "line",
  Markets: "market",
  Bounds: "bound",
  ContainerTypes: "type",
  Offers: "offer",
  PartnerMarkets: "market",
  PartnerBounds: "bound",
  Settings: "setting",
  Scenarios: "scenario",
};
const MAIN_TABLES = ["Lines", "Markets", "Bounds"] as const;

const useStyles = makeStyles({
  assign: { display: "flex", flexWrap: "wrap", alignItems: "end", gap: tokens.spacingHorizontalS },
  choice: { flexGrow: 1 },
});

export function InputsView({
  inputs: { reading, isEmpty },
}: {
  readonly inputs: Inputs;
}): ReactNode {
  const { found, problems } = reading;
  const missing = reading.case
    ? []
    : MAIN_TABLES.filter((name) => !found.some(({ table }) => table === name));
  const tally = (["error", "warning", "note"] as const).flatMap((kind) => {
    const { length } = problems.filter(({ severity }) => severity === kind);
    return length > 0 ? counted(length, kind) : [];
  });
  // While tables are being chosen, the list of them says best what is still wanted.
  const choosing = isEmpty || missing.includes("Lines") || missing.includes("Markets");

  const problemList = problems.length > 0 && !isEmpty && (
    <Section key="problems" title={listed(tally)}>
      {problems.some(({ area }) => area) && <Hint>Select one to go to its cell.</Hint>}
      <Problems problems={problems} />
    </Section>
  );
  const tableList = (
    <Section key="tables" title="Tables">
      <Rows>
        {found.map((table) => (
          <Found key={table.table} {...table} />
        ))}
        {missing.map((table) => (
          <Row
            key={table}
            icon={<CircleHintRegular color={tokens.colorNeutralForeground3} />}
            title={`${table}: not found`}
            detail={TABLE_HELP[table]}
          />
        ))}
      </Rows>
    </Section>
  );
  const assign = <Assign key="assign" next={missing[0] ?? "Lines"} />;
  return choosing ? [assign, tableList, problemList] : [problemList, tableList, assign];
}

function Found({ table, place, area, rows }: FoundTable): ReactNode {
  return (
    <Row
      icon={<CheckmarkCircleRegular />}
      title={table}
      detail={`${counted(rows, ROW_WORDS[table])} in ${place}`}
      onClick={area && (() => void goToCells(area))}
    />
  );
}

/** Offers the table that is wanted next, until the user picks another. */
function Assign({ next }: { readonly next: TableName }): ReactNode {
  const styles = useStyles();
  const [picked, setPicked] = useState<TableName>();
  const table = picked ?? next;
  const assign = async (): Promise<void> => {
    await assignSelectionTo(table);
    setPicked(undefined);
  };
  return (
    <Section title="Use my own ranges">
      <Hint>In the sheet, select a table with its header row, or any one cell of it.</Hint>
      <div className={styles.assign}>
        <Field className={styles.choice} label="The selection is">
          <Select
            value={table}
            onChange={(_, { value }) => {
              setPicked(value as TableName);
            }}
          >
            {TABLE_NAMES.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
        <Button onClick={() => void assign()}>Assign</Button>
      </div>
      <Hint>{TABLE_HELP[table]}</Hint>
    </Section>
  );
}
