import { tokens } from "@fluentui/react-components";
import { CircleHintRegular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import { groupBy } from "../../common/lists";
import { counted } from "../../common/numbers";
import { listed } from "../../common/phrases";
import { TABLE_HELP, type Reading, type TableName } from "../../input/reading";
import { Hint, Section } from "../parts/layout";
import { Problems } from "../parts/problems";
import { Row, Rows } from "../parts/rows";
import { usePane } from "../parts/use-pane";
import type { Inputs } from "../state";
import { Assign } from "./assign";
import { Labels } from "./meanings";
import { TableAccount, unknownHeaders } from "./table-account";

const MAIN_TABLES = ["Lines", "Markets", "Bounds"] as const;

export function InputsView({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const { reading, isEmpty } = inputs;
  const { found, problems, unknownLabels = [] } = reading;
  const headersFirst = useHeadersFirst(reading);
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
  const labelList = unknownLabels.length > 0 && (
    <Section key="labels" title="Ports and types">
      <Hint>Say which of the others each one stands for, if any.</Hint>
      <Labels labels={unknownLabels} />
    </Section>
  );
  const tableList = (
    <Section key="tables" title="What was read">
      {found.length > 0 && (
        <Hint>
          Check the totals against your own. Open a table to see or change what each header means.
          Your choices are saved in the Aliases table.
        </Hint>
      )}
      <div>
        {found.map((table) => (
          <TableAccount key={table.table} table={table} />
        ))}
        <Rows>
          {missing.map((table) => (
            <Row
              key={table}
              icon={<CircleHintRegular color={tokens.colorNeutralForeground3} />}
              title={`${table}: not found`}
              detail={TABLE_HELP[table]}
            />
          ))}
        </Rows>
      </div>
    </Section>
  );
  const assign = <Assign key="assign" next={missing[0] ?? "Lines"} />;

  // What is still wanted comes first: a table, then the meaning of its headers, then its cells.
  if (missing.length > 0) return [assign, tableList, labelList, problemList];
  if (headersFirst) return [tableList, labelList, problemList, assign];
  return [problemList, labelList, tableList, assign];
}

/** Once the headers lead, they do until the next solve, so that no choice moves the next one away. */
function useHeadersFirst({ case: planned, found }: Reading): boolean {
  const isSolving = usePane(({ tasks }) => tasks.plan !== undefined);
  const areUnknown = !planned && found.some((table) => unknownHeaders(table) > 1);
  const [lead, setLead] = useState(areUnknown);
  if (lead !== areUnknown && (areUnknown || isSolving)) setLead(areUnknown);
  return lead;
}

function headingOver({ found, problems }: Reading): string {
  const isTemplate = found.some(({ table, rows }) => table === "Lines" && rows === 0);
  const tally = [...groupBy(problems, ({ severity }) => severity)].map(([severity, { length }]) =>
    counted(length, severity),
  );
  return isTemplate ? "Still to fill in" : listed(tally);
}
