// Fits six models to every series with at least 250 returns, and compares GARCH(1,1) with R's fGarch.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { call, ensurePeers, printTable, readTable, runPeer, scratch, writeCsv } from "../support.mjs";

function seriesOf(path) {
  const [[, ...names], ...rows] = call("RETURNS", readTable(path));
  return names
    .map((name, j) => ({ name, values: rows.map((row) => row[j + 1]).filter((value) => value !== "") }))
    .filter(({ values }) => values.length >= 250);
}

function fit({ name, values }, options) {
  const stale = values.filter((value) => value === 0).length >= 0.25 * values.length;
  try {
    const figures = Object.fromEntries(call("GARCH", values, options));
    return {
      name,
      stale,
      converged: figures.Converged,
      logLikelihood: figures["Log-likelihood"],
      ratio: figures["Next volatility"] / call("VOL", values)[0][0],
    };
  } catch (error) {
    if (!/no maximum/.test(error.message)) throw error;
    return { name, stale, refused: true };
  }
}

export function garchStudy(folder) {
  const series = ["us", "chile"].flatMap((market) => seriesOf(join(folder, market, "close.csv")));
  console.log(`GARCH fits of ${series.length} series\n`);
  const fits = new Map();
  const rows = ["garch", "gjr", "egarch"].flatMap((model) =>
    ["normal", "t"].map((dist) => {
      const all = series.map((each) => fit(each, `model=${model}; dist=${dist}`));
      fits.set(`${model} ${dist}`, all);
      const share = (group) => `${group.filter((each) => each.converged).length} of ${group.length}`;
      const ratios = all.filter((each) => each.converged).map((each) => each.ratio);
      const failed = all.filter((each) => !each.converged && !each.refused).map((each) => each.name);
      const spread = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
      return [
        model,
        dist,
        share(all.filter((each) => !each.stale)),
        share(all.filter((each) => each.stale && !each.refused)),
        all.filter((each) => each.refused).length,
        spread,
        failed.join(", "),
      ];
    }),
  );
  printTable(
    [
      "Model",
      "Dist",
      "Converged, under 25% zeros",
      "Converged, the rest",
      "Refused",
      "Next over sample volatility",
      "Not converged",
    ],
    rows,
  );

  ensurePeers();
  const file = join(scratch, "returns.csv");
  const longest = Math.max(...series.map(({ values }) => values.length));
  writeFileSync(
    file,
    writeCsv([
      series.map((_, j) => `s${j}`),
      ...Array.from({ length: longest }, (_, t) => series.map(({ values }) => values[t] ?? "")),
    ]),
  );
  const comparisons = Object.entries({ normal: "norm", t: "std" }).map(([dist, theirName]) => {
    const theirs = runPeer("fgarch.R", file, theirName);
    const leads = fits
      .get(`garch ${dist}`)
      .flatMap((ours, j) =>
        theirs[j][1] < 1 && !ours.refused ? [{ name: ours.name, lead: ours.logLikelihood - theirs[j][0] }] : [],
      );
    const behind = leads.filter(({ lead }) => lead < -0.01).map(({ name, lead }) => `${name} ${lead.toFixed(3)}`);
    return [
      dist,
      leads.length,
      leads.filter(({ lead }) => lead > 0.01).length,
      behind.join(", ") || 0,
      Math.min(...leads.map(({ lead }) => lead)).toFixed(5),
    ];
  });
  printTable(
    ["Dist", "Stationary fits by fGarch", "Ours higher by over 0.01", "Ours lower by over 0.01", "Our least lead"],
    comparisons,
  );
}
