import {
  makeStyles,
  mergeClasses,
  Spinner,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Answer } from "../../answers/answer";
import type { Contract, SlotTrade } from "../../contract/contract";
import { Fact } from "../parts/fact";
import { balanceWords } from "./balance-words";
import type { Background } from "./use-solved";
import { worthOf } from "./worth";

const useStyles = makeStyles({
  // It stays in view, and at one height, while the boxes beneath it are typed in.
  board: {
    position: "sticky",
    top: `calc(-1 * ${tokens.spacingHorizontalL})`,
    zIndex: 1,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  worth: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    columnGap: tokens.spacingHorizontalSNudge,
    minHeight: "32px",
    paddingRight: "16px",
  },
  figure: { ...typographyStyles.title3, fontVariantNumeric: "tabular-nums" },
  quiet: { color: tokens.colorNeutralForeground3 },
  // Beside a long figure it takes two lines, which are no taller than the figure.
  unit: { ...typographyStyles.caption1, flex: "1 1 84px", color: tokens.colorNeutralForeground3 },
  spinner: { position: "absolute", top: "16px", right: tokens.spacingHorizontalS },
});

interface Props {
  readonly contract: Contract;
  /** Absent while a box cannot be read. */
  readonly trades: readonly SlotTrade[] | undefined;
  readonly valued: Background<Answer>;
}

/** The gain and the balance of the slots in the form. */
export function Scoreboard({ contract, trades, valued: { value, isPending } }: Props): ReactNode {
  const styles = useStyles();
  const worth = value && worthOf(value);
  const balance = trades && balanceWords(contract, trades);
  return (
    <div className={styles.board} role="status" aria-label="Gain and balance" aria-busy={isPending}>
      <div className={styles.worth}>
        <span className={mergeClasses(styles.figure, isPending && styles.quiet)}>
          {worth?.figure ?? "–"}
        </span>{" "}
        <span className={styles.unit}>{worth?.unit}</span>{" "}
        {isPending && <Spinner className={styles.spinner} size="extra-tiny" aria-label="Valuing" />}
      </div>
      <Fact tone={balance?.isEven ? "good" : "doubtful"}>
        {balance?.text ?? "Correct the marked box"}
      </Fact>
    </div>
  );
}
