import { remember } from "../cache";
import { answerOr, NoAnswer, requireRows } from "../errors";
import { atLeast, atMost } from "../math/constrained-step";
import { diagonal, invertDefinite } from "../math/matrix";
import { bestMinimum, differencedHessian, minimize, withNumericGradient } from "../math/minimize";
import { dot, indices, largestMagnitude, scaled, vectorOf } from "../math/vector";
import { mapWithProgress } from "../progress";
import { type Arma, filterArma } from "./arma-filter";
import { centred, mean, volatility } from "./moments";
import { gapsBetween as differences } from "./table";

export interface ArimaOrder {
  readonly p: number;
  readonly d: number;
  readonly q: number;
}

export interface ArimaFit extends Arma {
  readonly order: ArimaOrder;
  readonly sigma2: number;
  readonly logLikelihood: number;
  /** The series, then each of its differences. The last is the one that the ARMA describes. */
  readonly levels: readonly Float64Array[];
}

/** `auto` tries every p and q up to this. */
const MOST_AUTO_LAGS = 3;
const MOST_PARTIAL = 0.99999;
const CURVATURE_STEP = 1e-4;

/** Coefficients from partial autocorrelations. Any within ±1 give a stationary polynomial: Jones (1980). */
function fromPartials(partials: Float64Array): Float64Array {
  let coefficients: Float64Array = new Float64Array(0);
  partials.forEach((partial, k) => {
    const earlier = coefficients;
    coefficients = vectorOf(k + 1, (i) => (i === k ? partial : earlier[i] - partial * earlier[k - 1 - i]));
  });
  return coefficients;
}

export function parameterCount({ p, d, q }: ArimaOrder): number {
  return p + q + (d === 0 ? 2 : 1);
}

function fitOrder(series: Float64Array, order: ArimaOrder): ArimaFit {
  const { p, d, q } = order;
  requireRows(series.length, d + 2 * parameterCount(order) + 4);
  const levels = [series];
  while (levels.length <= d) levels.push(differences(levels[levels.length - 1]));
  const values = levels[d];
  const [centre, unit] = [d === 0 ? mean(values) : 0, volatility(values)];
  if (!(unit > 1e-12 * largestMagnitude(series))) throw new NoAnswer("constantSeries");

  const modelAt = (x: Float64Array): Arma => ({
    ar: fromPartials(x.subarray(0, p)),
    ma: scaled(fromPartials(x.subarray(p, p + q)), -1),
    mean: d === 0 ? x[p + q] : 0,
  });
  const size = parameterCount(order) - 1;
  const standardized = scaled(values, 1 / unit, -centre / unit);
  const objective = withNumericGradient((x) => -filterArma(modelAt(x), standardized).logLikelihood);
  const problem = {
    objective,
    constraints: indices(p + q).flatMap((i) => [atLeast(size, i, -MOST_PARTIAL), atMost(size, i, MOST_PARTIAL)]),
    curvature: (x: Float64Array) =>
      differencedHessian(
        objective,
        x,
        x.map(() => CURVATURE_STEP),
      ),
  };
  // Where an AR root and an MA root nearly cancel, the likelihood has a peak at each end of that ridge.
  const starts = (p > 0 && q > 0 ? [0, 0.8, -0.8] : [0]).map((first) =>
    vectorOf(size, (i) => (i === 0 ? first : i === p ? 0.9 * first : 0)),
  );
  const best = bestMinimum(starts.map((start) => minimize(problem, start)));
  if (!best.converged) throw new NoAnswer("notConverged");
  const model = { ...modelAt(best.x), mean: centre + unit * modelAt(best.x).mean };
  const { logLikelihood, sigma2 } = filterArma(model, values);
  return { ...model, order, logLikelihood, sigma2, levels };
}

/** The test of Kwiatkowski, Phillips, Schmidt and Shin (1992) for a stationary level, at 1%: returns rarely fail it. */
function isStationary(values: Float64Array): boolean {
  const [n, deviations] = [values.length, centred(values)];
  const lags = Math.floor(4 * (n / 100) ** 0.25);
  let longRun = dot(deviations, deviations);
  for (let k = 1; k <= lags; k++) longRun += 2 * (1 - k / (lags + 1)) * dot(deviations.subarray(k), deviations);
  let partial = 0;
  const partials = deviations.map((deviation) => (partial += deviation));
  return !(dot(partials, partials) / (n * longRun) > 0.739);
}

/** Likelihoods of different differences cannot be compared, so a test chooses d, and BIC then chooses p and q. */
function fitBestOrder(series: Float64Array): ArimaFit {
  const d = isStationary(series) ? 0 : isStationary(differences(series)) ? 1 : 2;
  const bic = ({ order, logLikelihood }: ArimaFit): number =>
    parameterCount(order) * Math.log(series.length - d) - 2 * logLikelihood;
  const orders = indices(MOST_AUTO_LAGS + 1).flatMap((p) => indices(MOST_AUTO_LAGS + 1).map((q) => ({ p, d, q })));
  const simplest = fitOrder(series, orders[0]);
  const fits = mapWithProgress(orders.slice(1), (order) => answerOr(simplest, () => fitOrder(series, order)));
  return fits.reduce((best, fit) => (bic(fit) < bic(best) ? fit : best), simplest);
}

/** Exact maximum likelihood, with a mean only when d = 0. Without an order, one is chosen. */
export function fitArima(series: Float64Array, order?: ArimaOrder): ArimaFit {
  return remember(`arima${JSON.stringify(order)}`, [series], () =>
    order ? fitOrder(series.slice(), order) : fitBestOrder(series.slice()),
  );
}

/** Of the mean, each AR and each MA coefficient, and σ², in that order. NaN where the Hessian is singular. */
export function arimaStandardErrors({ ar, ma, mean: centre, order, sigma2, levels }: ArimaFit): number[] {
  const [values, unit, hasMean] = [levels[order.d], Math.sqrt(sigma2), order.d === 0];
  const standardized = scaled(values, 1 / unit, -centre / unit);
  const objective = withNumericGradient((x) => {
    const coefficients = x.subarray(+hasMean);
    return -filterArma(
      { mean: hasMean ? x[0] : 0, ar: coefficients.subarray(0, ar.length), ma: coefficients.subarray(ar.length) },
      standardized,
    ).logLikelihood;
  });
  const x = Float64Array.of(...(hasMean ? [0] : []), ...ar, ...ma);
  const inverse = invertDefinite(
    differencedHessian(
      objective,
      x,
      x.map(() => CURVATURE_STEP),
    ),
  );
  const errors = (inverse ? diagonal(inverse) : x.map(() => NaN)).map(
    (variance, i) => Math.sqrt(variance) * (hasMean && i === 0 ? unit : 1),
  );
  return [...errors, sigma2 * Math.sqrt(2 / values.length)];
}

function runningSum(values: Float64Array, start: number): Float64Array {
  let total = start;
  return values.map((value) => (total += value));
}

/** Forecasts of the series itself, with errors σ√(Σψ²) from the weights ψ of its past shocks. */
export function forecastArima(fit: ArimaFit, horizon: number): { forecasts: Float64Array; errors: Float64Array } {
  const { ar, ma, order, levels } = fit;
  const { state } = filterArma(fit, levels[order.d]);
  /** The path that a state decays along, with no further shock. */
  const decay = (entry: (step: number) => number): Float64Array => {
    const path = new Float64Array(horizon);
    for (let k = 0; k < horizon; k++)
      path[k] = ar.reduce((total, phi, i) => total + phi * (path[k - 1 - i] ?? 0), entry(k));
    return path;
  };
  let forecasts = scaled(
    decay((k) => state[k] ?? 0),
    1,
    fit.mean,
  );
  let weights = decay((k) => (k === 0 ? 1 : (ma[k - 1] ?? 0)));
  for (let level = order.d - 1; level >= 0; level--) {
    forecasts = runningSum(forecasts, levels[level][levels[level].length - 1]);
    weights = runningSum(weights, 0);
  }
  return {
    forecasts,
    errors: runningSum(
      weights.map((weight) => fit.sigma2 * weight * weight),
      0,
    ).map(Math.sqrt),
  };
}
