import type { ReactNode } from "react";
import { SHEET_NAMES } from "../../report/sheets/names";
import { Bars } from "../parts/bars";
import { DataTable } from "../parts/data-table";
import { Fold } from "../parts/fold";
import { Buttons, Hint, Section } from "../parts/layout";
import { SheetButton } from "../parts/sheet-button";
import type { GainDigest } from "./digest";

/** A bridge from today's profit to the plan's, and the cargo behind it. */
export function Gain({ title, bridge, cargo, note }: GainDigest): ReactNode {
  return (
    <Section title={title}>
      <Bars bars={bridge} format="difference" />
      {note && <Hint>{note}</Hint>}
      {cargo.rows.length > 0 && (
        <Fold title="The cargo that changes most">
          <DataTable title="The cargo that changes most" table={cargo} />
          <Buttons>
            <SheetButton sheet={SHEET_NAMES.gain} />
          </Buttons>
        </Fold>
      )}
    </Section>
  );
}
