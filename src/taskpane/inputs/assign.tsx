import { Button, Field, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { TABLE_HELP, TABLE_NAMES, type TableName } from "../../input/reading";
import { assignSelectionTo } from "../actions/workbook";
import { Hint, Section } from "../parts/layout";

const useStyles = makeStyles({
  assign: { display: "flex", flexWrap: "wrap", alignItems: "end", gap: tokens.spacingHorizontalS },
  choice: { flexGrow: 1 },
});

/** Offers the table that is wanted next, until the user picks another. */
export function Assign({ next }: { readonly next: TableName }): ReactNode {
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
