import { difference } from "../../common/numbers";
import type { Answer } from "../../answers/answer";
import { COLOURS } from "../colours";
import { numberFormat } from "../formats";
import { cargoChangesTable } from "../gain/cargo";
import { lineReasons } from "../gain/reasons";
import { gainNote, type GainStep, gainSteps } from "../gain/steps";
import { dataColumn, type Page } from "../layout/page";
import type { BarChart, Sheet } from "../sheet";
import { type Table, tableOf } from "../table";
import { SHEET_NAMES } from "./names";

/** In rows, and in characters. */
const CHART_HEIGHT = 15;
const CHART_WIDTH = 88;

const METHOD =
  "Many ways of loading today's slots earn today's profit. The changes are counted from the one nearest to the new plan.";

/** From today's profit to the plan's: the steps, a reason for each line, and the cargo that changes. */
export function gainSheet(page: Page, answer: Answer): Sheet {
  const { account, outcome, current } = answer;
  if (!account || !outcome.plan || !current?.plan) {
    page.table(bridgeTable([]));
    return page.finish(SHEET_NAMES.gain);
  }
  const [before, after] = [current.plan.profit, outcome.plan.profit];
  const bars = [...gainSteps(account), { label: "Gain", amount: difference(after, before) ?? 0 }];
  const block = page.table(
    bridgeTable([
      { label: "Today's profit", amount: before },
      ...bars,
      { label: "New profit", amount: after },
    ]),
  );
  const barCells = { ...block, row: block.row + 1, rowCount: bars.length + 1 };
  page.style({ ...block, row: barCells.row + bars.length, rowCount: 1 }, { bold: true });
  const chartCorner = bars.some(({ amount }) => amount !== 0) && page.below;
  if (chartCorner) page.reserveTo(chartCorner.row + CHART_HEIGHT);

  page.section(
    "Why each line changes",
    lineReasons(answer).map(({ sentence }) => sentence),
  );
  const cargo = cargoChangesTable(answer);
  if (cargo.rows.length > 0)
    page.table(cargo, page.heading("Cargo that changes, the largest first"));
  page.section("Notes", [METHOD, gainNote(answer)].filter(Boolean));

  const barCharts: BarChart[] = [];
  if (chartCorner) {
    barCharts.push({
      title: `Where the ${after < before ? "loss" : "gain"} comes from, a week`,
      labels: dataColumn(barCells, 0),
      values: dataColumn(barCells, 1),
      colours: bars.map(({ amount }, index) => {
        if (index === bars.length - 1) return COLOURS.title;
        return amount < 0 ? COLOURS.current : COLOURS.curve;
      }),
      numberFormat: numberFormat(
        "rounded",
        bars.map(({ amount }) => amount),
      ),
      position: {
        ...chartCorner,
        rowCount: CHART_HEIGHT,
        columnCount: page.columnsFor(0, CHART_WIDTH),
      },
    });
  }
  return page.finish(SHEET_NAMES.gain, { barCharts, portrait: true, hideGridlines: true });
}

function bridgeTable(steps: readonly GainStep[]): Table {
  return tableOf(steps, [
    ["Step", "text", ({ label }) => label],
    ["A week", "number", ({ amount }) => amount],
  ]);
}
