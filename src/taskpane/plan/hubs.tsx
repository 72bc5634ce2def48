import type { ReactNode } from "react";
import type { Answer } from "../../answers/answer";
import { counted } from "../../common/numbers";
import { changesOfShip } from "../../contract/hubs";
import { boxesFormat } from "../../report/formats";
import { busyHubs, transhipmentWords } from "../../report/plan/routes";
import { SHEET_NAMES } from "../../report/sheets/names";
import { Bars } from "../parts/bars";
import { Buttons, Hint, Paragraph, Section } from "../parts/layout";
import { Paged } from "../parts/rows";
import { SheetButton } from "../parts/sheet-button";

/** How much changes ship, and where. */
export function Hubs({ answer }: { readonly answer: Answer }): ReactNode {
  const words = transhipmentWords(answer);
  if (words === "") return null;
  const { contract, settings } = answer.case;
  const most = changesOfShip(answer.case);
  const bars = busyHubs(contract, answer.outcome.plan).map(({ port, boxes }) => ({
    label: port,
    amount: boxes,
  }));
  return (
    <Section title="Changes of ship">
      <Paragraph>{words}</Paragraph>
      {most > 0 && most < (contract.hubs?.length ?? 0) && (
        <Hint>
          The plan allows {counted(most, "change")} a box. More may earn more: raise Transhipments
          under Settings &gt; Cargo.
        </Hint>
      )}
      {bars.length > 0 && (
        <>
          <Hint>Boxes a week at each hub. One that changes twice counts at both.</Hint>
          <Paged items={bars}>
            {(shown) => <Bars bars={shown} format={boxesFormat(settings)} />}
          </Paged>
          <Buttons>
            <SheetButton sheet={SHEET_NAMES.routes} />
          </Buttons>
        </>
      )}
    </Section>
  );
}
