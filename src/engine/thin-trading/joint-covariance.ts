// The covariance models that take a table with gaps. Each fits one table, and returns what filters any other with that fit.
import { answerOr, blaming, NoAnswer } from "../errors";
import { type Matrix, symmetricOf } from "../math/matrix";
import { repairCovariance } from "../math/semidefinite";
import { countPresent, indices, present } from "../math/vector";
import { mapWithProgress } from "../progress";
import { hasGaps } from "../series/missing";
import { variance } from "../series/moments";
import type { Table } from "../series/table";
import { fitConvergedGarch } from "../volatility/garch/fit";
import { covariancePath, fitFlexm } from "./flexm";
import { FEWEST_GLFM_RETURNS, fitConvergedGlfm, GlfmRun } from "./glfm";

/** Next period's covariance. The row and the column of a series that the model left out are NaN. */
export type JointModel = (table: Table, factors: number) => (later: Table) => Matrix;

export const glfmCovariance: JointModel = (table, factors) => {
  const fit = fitConvergedGlfm(table.columns, factors);
  return (later) => new GlfmRun(fit, later.columns).covarianceMatrix();
};

/** The returns, with `estimates` in their gaps. */
export function filledWith(returns: Float64Array, estimates: Float64Array): Float64Array {
  return returns.map((value, t) => (Number.isNaN(value) ? estimates[t] : value));
}

/** FlexM needs whole rows, so the latent factor model fills the gaps first. */
export const flexmCovariance: JointModel = (table, factors) => {
  const { names, columns } = table;
  const members = indices(names.length).filter(
    (j) => countPresent(columns[j]) >= FEWEST_GLFM_RETURNS && variance(present(columns[j])) > 0,
  );
  if (members.length === 0) throw new NoAnswer("tooFewSeries", { count: 0, needed: 1, rows: FEWEST_GLFM_RETURNS });
  const complete = (source: Table): Float64Array[] => {
    if (!hasGaps(source)) return members.map((j) => source.columns[j]);
    const run = new GlfmRun(fitConvergedGlfm(columns, factors), source.columns);
    return members.map((j) => filledWith(source.columns[j], run.estimates(j)));
  };
  const filled = complete(table);
  const garchFits = mapWithProgress(filled, (column) => answerOr(undefined, () => fitConvergedGarch(column)));
  const kept = indices(members.length).filter((i) => garchFits[i]);
  // With no series left, the first one's own refusal says why.
  if (kept.length === 0) blaming({ series: names[members[0]] }, () => fitConvergedGarch(filled[0]));
  const fit = fitFlexm(kept.map((i) => garchFits[i]!));
  const places = names.map((_, j) => kept.indexOf(members.indexOf(j)));

  return (later) => {
    const series = later === table ? filled : complete(later);
    const own = kept.map((i) => series[i]);
    // On a short table the start has not yet faded, and can leave the forecast just short of semidefinite.
    const forecast = repairCovariance(symmetricOf(kept.length, (i, j) => covariancePath(fit, own, i, j).at(-1)!));
    return symmetricOf(names.length, (i, j) => forecast[places[i]]?.[places[j]] ?? NaN);
  };
};
