import { Button, Field, makeStyles, Select, tokens } from "@fluentui/react-components";
import { CheckmarkCircleRegular, CircleHintRegular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import { groupBy } from "../../common/lists";
import { counted } from "../../common/numbers";
import { listed } from "../../common/phrases";
import {
  TABLE_HELP,
  TABLE_NAMES,
  type FoundTable,
  type Reading,
  type TableName,
} from "../../input/reading";
import { assignSelectionTo, goToCells } from "../actions/workbook";
import { contentsOf } from "../contents";
import { Hint, Paragraph, Section } from "../parts/layout";
import { Problems } from "../parts/problems";
import { Row, Rows } from "../parts/rows";
import type { Inputs } from "../state";

const ROW_WORDS: Readonly<Record<TableName, string>> = {
  Lines: "line",
  Markets: "rate",
  Bounds: "bound",
  ContainerTypes: "type",
  Offers: "offer",
  PartnerMarkets: "rate",
  PartnerBounds: "bound",
  Settings: "setting",
  Scenarios: "scenario",
  Proposals: "row",
  Hubs: "hub",
  Weeks: "row",
  Aliases: "alias",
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
  const isFound = (name: TableName): boolean => found.some(({ table }) => table === name);
  // Bounds may be inside Markets, so it is wanted only until the reader has looked there.
  const missing = MAIN_TABLES.filter(
    (name) =>
      !isFound(name) && (!isFound("Markets") || problems.some(({ place }) => place === name)),
  );

  const problemList = problems.length > 0 && !isEmpty && (
    <Section key="problems" title={headingOver(reading)}>
      {problems.some(({ area }) => area) && <Hint>Select one to go to its cell.</Hint>}
      <Problems problems={problems} />
    </Section>
  );
  const tableList = (
    <Section key="tables" title="Tables">
      {reading.case && <Paragraph>{contentsOf(reading.case.contract)}.</Paragraph>}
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
  // While tables are being chosen, their list says best what is still wanted.
  return missing.length > 0 ? [assign, tableList, problemList] : [problemList, tableList, assign];
}

function headingOver({ found, problems }: Reading): string {
  const isTemplate = found.some(({ table, rows }) => table === "Lines" && rows === 0);
  const tally = [...groupBy(problems, ({ severity }) => severity)].map(([severity, { length }]) =>
    counted(length, severity),
  );
  return isTemplate ? "Still to fill in" : listed(tally);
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
