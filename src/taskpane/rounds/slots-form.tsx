import {
  Input,
  makeStyles,
  mergeClasses,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { Fragment, type ClipboardEvent, type KeyboardEvent, type ReactNode } from "react";
import { at } from "../../common/lists";
import { SOLE_PARTNER, type Contract, type SlotTrade } from "../../contract/contract";
import { partners } from "../../contract/terms";
import { todaysTrade } from "../../contract/trades";
import { tradeWords } from "../../report/plan/exchange";
import { keepDraft, pasteSlots } from "../actions/drafts";
import { Lock } from "../parts/lock";
import { HIGH_CONTRAST } from "../parts/theme";
import { slotsIn, textIn, withEntries, type Box, type Draft } from "./draft";

/** A longer name gets a row of its own. */
const ROOM_FOR_A_NAME = 4;

const VERBS = { in: "take", out: "give", purchased: "buy", sold: "sell" } as const;

const useStyles = makeStyles({
  form: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr) minmax(0, 1fr) 48px 48px",
    alignItems: "center",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalXS}`,
    fontVariantNumeric: "tabular-nums",
  },
  header: {
    ...typographyStyles.caption1Strong,
    alignSelf: "end",
    color: tokens.colorNeutralForeground2,
  },
  overBox: { padding: "0 5px", textAlign: "end" },
  partner: { ...typographyStyles.body1Strong, gridColumn: "1 / -1", margin: 0 },
  line: {
    ...typographyStyles.caption1Strong,
    display: "flex",
    alignItems: "center",
    margin: "0 2px 0 -4px",
  },
  longLine: { gridColumn: "1 / -1", marginBottom: `calc(-1 * ${tokens.spacingVerticalXS})` },
  beside: { color: tokens.colorNeutralForeground2 },
  today: { gridColumnStart: 2 },
  priced: { gridColumn: "1 / 4", color: tokens.colorNeutralForeground3, textAlign: "end" },
  box: {
    minWidth: 0,
    // Room for four digits, and a margin that keeps the focus from under the scoreboard.
    "> input": { width: "100%", padding: "0 4px", textAlign: "end", scrollMarginTop: "96px" },
  },
  changed: {
    backgroundColor: tokens.colorBrandBackground2,
    "> input": { fontWeight: tokens.fontWeightBold },
    [HIGH_CONTRAST]: { "> input": { textDecorationLine: "underline" } },
  },
  // Fluent's red border goes while the box has the focus, which is when the fault is made.
  faulty: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    "> input": { color: tokens.colorStatusDangerForeground1, textDecoration: "underline wavy" },
  },
});

interface Props {
  readonly contract: Contract;
  readonly draft: Draft;
  readonly faults: readonly Box[];
  /** Our own plan, once it is solved. */
  readonly ours: readonly SlotTrade[] | undefined;
  /** Whether there are boxes for slots bought and sold. */
  readonly priced: boolean;
}

/** The slots of a round, to type or paste beside today's and ours. */
export function SlotsForm(props: Props): ReactNode {
  const styles = useStyles();
  const { contract, ours, priced } = props;
  const rows = contract.offers.map((offer, index) => ({
    offer,
    index,
    line: at(contract.lines, offer.line).name,
  }));
  const hasLongName = rows.some(({ line }) => line.length > ROOM_FOR_A_NAME);
  return partners(contract).map((partner) => (
    <div key={partner} className={styles.form} role="group" aria-label={`Slots with ${partner}`}>
      {partner !== SOLE_PARTNER && <h3 className={styles.partner}>With {partner}</h3>}
      <span className={styles.header}>Line</span>
      <span className={styles.header}>Today</span>
      <span className={styles.header}>Our plan</span>
      <span className={mergeClasses(styles.header, styles.overBox)}>We take</span>
      <span className={mergeClasses(styles.header, styles.overBox)}>We give</span>
      {rows
        .filter(({ offer }) => offer.partner === partner)
        .map(({ offer, index, line }) => (
          <Fragment key={index}>
            <span className={mergeClasses(styles.line, hasLongName && styles.longLine)}>
              <Lock partner={partner} line={line} />
              {line}
            </span>
            <span className={mergeClasses(styles.beside, styles.today)}>
              {tradeWords(todaysTrade(offer)) || "–"}
            </span>
            <span className={styles.beside}>{ours && (tradeWords(at(ours, index)) || "–")}</span>
            <SlotBox {...props} box={{ offer: index, kind: "in" }} />
            <SlotBox {...props} box={{ offer: index, kind: "out" }} />
            {priced && (
              <>
                <span className={styles.priced}>We buy, we sell</span>
                <SlotBox {...props} box={{ offer: index, kind: "purchased" }} />
                <SlotBox {...props} box={{ offer: index, kind: "sold" }} />
              </>
            )}
          </Fragment>
        ))}
    </div>
  ));
}

function SlotBox({ contract, draft, faults, box }: Props & { readonly box: Box }): ReactNode {
  const styles = useStyles();
  const offer = at(contract.offers, box.offer);
  const text = textIn(contract, draft, box);
  const isChanged = slotsIn(text) !== todaysTrade(offer)[box.kind];
  const isFaulty = faults.some((fault) => fault.offer === box.offer && fault.kind === box.kind);
  const whose = offer.partner === SOLE_PARTNER ? "" : ` with ${offer.partner}`;
  const paste = (event: ClipboardEvent): void => {
    if (pasteSlots(contract, draft, event.clipboardData.getData("text"), box))
      event.preventDefault();
  };
  return (
    <Input
      className={mergeClasses(styles.box, isFaulty ? styles.faulty : isChanged && styles.changed)}
      name={box.kind}
      size="small"
      inputMode="numeric"
      autoComplete="off"
      aria-label={`We ${VERBS[box.kind]} on ${at(contract.lines, offer.line).name}${whose}`}
      aria-invalid={isFaulty}
      value={text}
      onChange={(_, { value }) => {
        keepDraft(withEntries(contract, draft, [{ ...box, text: value }]));
      }}
      onFocus={({ target }) => {
        target.select();
      }}
      onPaste={paste}
      onKeyDown={moveInColumn}
    />
  );
}

/** As in a sheet: Enter and the arrows go to the box below or above. */
function moveInColumn(event: KeyboardEvent<HTMLInputElement>): void {
  const { key, shiftKey, currentTarget, nativeEvent } = event;
  const step = { ArrowDown: 1, ArrowUp: -1, Enter: shiftKey ? -1 : 1 }[key];
  // An input method for Chinese or Japanese needs these keys itself.
  if (step === undefined || nativeEvent.isComposing) return;
  event.preventDefault();
  const column = [...document.getElementsByName(currentTarget.name)];
  column[column.indexOf(currentTarget) + step]?.focus();
}
