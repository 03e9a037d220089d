import * as Plot from "@observablehq/plot";
import type { ReactElement } from "react";
import { countPresent, indices } from "../../engine/math/vector";
import { rowCount, type Table } from "../../engine/series/table";
import { t } from "../../locale/texts";
import { Chart, COLORS, namedRows, timeAxis } from "./chart";
import { Hint } from "./view";

/** The pane is not wide enough for more, so longer tables are shown in stretches of several rows. */
const MOST_STRETCHES = 80;
const MOST_SERIES = 40;

/** Who has a value when: a line for each series, solid where it has one. */
export function GapMap({ table, presentLabel }: { table: Table; presentLabel: string }): ReactElement {
  const rows = rowCount(table);
  const counts = table.columns.map(countPresent);
  const byPresence = indices(counts.length).sort((a, b) => counts[b] - counts[a]);
  const shown = byPresence.slice(-MOST_SERIES);
  const step = Math.ceil(rows / MOST_STRETCHES);

  const place = (row: number): number => (table.dates ? (table.dates[row] ?? table.dates[rows - 1] + 1) : row + 1);
  const stretches = shown.flatMap((j, line) =>
    indices(Math.ceil(rows / step)).map((k) => {
      const values = table.columns[j].subarray(k * step, (k + 1) * step);
      return {
        line,
        from: place(k * step),
        to: place(k * step + values.length),
        share: countPresent(values) / values.length,
      };
    }),
  );
  const plot = {
    ...namedRows(
      shown.map((j) => table.names[j]),
      13,
    ),
    x: timeAxis([place(0), place(rows)], table.dates !== undefined),
    opacity: { domain: [0, 1], range: [0, 1] },
    marks: [
      Plot.barX(shown, { y: (_, line) => line, x1: () => place(0), x2: () => place(rows), fill: "var(--chart-gap)" }),
      Plot.barX(stretches, {
        y: "line",
        x1: "from",
        x2: "to",
        fill: COLORS.main,
        fillOpacity: "share",
        shapeRendering: "crispEdges",
      }),
    ],
  };
  const legend = [
    { label: presentLabel, color: COLORS.main },
    { label: t("Gap"), color: "var(--chart-gap)" },
  ];
  return (
    <>
      <Chart label={t("For each series, the rows that have a value")} plot={plot} legend={legend} />
      {shown.length < counts.length && (
        <Hint>{t("The {count} series with the most gaps.", { count: shown.length })}</Hint>
      )}
    </>
  );
}
