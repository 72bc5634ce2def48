import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, ReferenceDot, XAxis, YAxis } from "recharts";
import { roundDown, roundUp, tidy } from "../../common/numbers";
import { COLOURS } from "../../report/colours";
import { formatter } from "../../report/formats";
import type { Figure, FigureAxis, Series } from "../../report/comparison/report";
import { roundStep } from "../../studies/shared/range";
import { HIGH_CONTRAST, useColourScheme } from "../parts/theme";

/** Dashes tell the curves apart where colours cannot. */
const DASHES = ["6 3", "2 3"];

const useStyles = makeStyles({
  figure: {
    ...typographyStyles.caption1,
    display: "grid",
    gap: tokens.spacingVerticalXS,
    margin: 0,
  },
  plot: { width: "100%", minWidth: 0, height: "200px" },
  quiet: { color: tokens.colorNeutralForeground2 },
  xTitle: { textAlign: "center" },
  legend: {
    display: "flex",
    flexWrap: "wrap",
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalM}`,
  },
  key: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXS },
  series: { [HIGH_CONTRAST]: { "& *": { stroke: "CanvasText" } } },
});

/** A study's figure. Its table stands below it, and gives the same to those who cannot see it. */
export default function Chart({ figure }: { readonly figure: Figure }): ReactNode {
  const styles = useStyles();
  const dark = useColourScheme() === "dark";
  const { title, x, y, series } = figure;
  const curves = series.filter(({ look }) => look === "curve");
  const colourOf = ({ colour }: Series): string => (dark ? lightened(colour) : colour);
  const dashed = curves.filter(({ colour }) => colour !== COLOURS.curve);
  const dashOf = (curve: Series): string | undefined => DASHES[dashed.indexOf(curve)];

  return (
    <figure className={styles.figure}>
      <span className={styles.quiet}>{y.title}</span>
      <div className={mergeClasses(styles.plot, styles.quiet)} role="img" aria-label={title}>
        <LineChart
          responsive
          width="100%"
          height="100%"
          margin={{ top: 8, right: 28, bottom: 0, left: 0 }}
          accessibilityLayer={false}
        >
          <CartesianGrid vertical={false} stroke={tokens.colorNeutralStroke2} />
          <XAxis dataKey="x" height={22} stroke={tokens.colorNeutralStroke1} {...scale(x, 3)} />
          <YAxis width="auto" axisLine={false} tickLine={false} {...scale(y, 4)} />
          {curves.map((curve) => (
            <Line
              key={curve.name}
              className={styles.series}
              data={[...curve.points]}
              dataKey="y"
              stroke={colourOf(curve)}
              strokeWidth={2}
              strokeDasharray={dashOf(curve)}
              dot={{ r: 2, strokeWidth: 0, fill: colourOf(curve) }}
              activeDot={false}
              isAnimationActive={false}
            />
          ))}
          {series
            .filter(({ look }) => look === "marker")
            .map((marker) =>
              marker.points.map((point) => (
                <ReferenceDot
                  key={marker.name}
                  className={styles.series}
                  {...point}
                  r={5}
                  fill={colourOf(marker)}
                  stroke={tokens.colorNeutralBackground1}
                />
              )),
            )}
        </LineChart>
      </div>
      <span className={mergeClasses(styles.quiet, styles.xTitle)}>{x.title}</span>
      <figcaption className={styles.legend}>
        {series.map((each) => (
          <span key={each.name} className={styles.key}>
            <svg className={styles.series} width={18} height={12} aria-hidden>
              {each.look === "curve" ? (
                <path
                  d="M0 6H18"
                  stroke={colourOf(each)}
                  strokeWidth={2}
                  strokeDasharray={dashOf(each)}
                />
              ) : (
                <circle cx={9} cy={6} r={5} fill={colourOf(each)} />
              )}
            </svg>
            {each.name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

interface Scale {
  readonly type: "number";
  readonly domain: [number, number];
  readonly ticks: number[];
  readonly tick: { readonly fill: string };
  readonly tickFormatter: (value: number) => string;
}

/** An axis with about so many steps, each a round number. */
function scale({ min, max, format }: FigureAxis, steps: number): Scale {
  const step = roundStep((max - min) / steps);
  const [first, last] = [roundUp(min / step), roundDown(max / step)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) =>
    tidy((first + index) * step),
  );
  return {
    type: "number",
    domain: [min, max],
    ticks,
    tick: { fill: "currentColor" },
    tickFormatter: formatter(format, ticks),
  };
}

/** The report's colours are chosen for a white sheet. */
function lightened(colour: string): string {
  const channels = [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16));
  return `rgb(${channels.map((channel) => Math.round((channel + 0.8 * 255) / 1.8)).join()})`;
}
