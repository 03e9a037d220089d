import { requireRows } from "../errors";
import { binomialCdf, chiSquareQuantile } from "../math/distributions";
import { findRoot } from "../math/search";
import { indices, sum } from "../math/vector";
import { chiSquareTest, ljungBox, type TestResult } from "../series/statistics";

/** Each period's profit beside the risk that was forecast for it. NaN where one is missing. */
export interface Forecasts {
  readonly results: Float64Array;
  readonly var: Float64Array;
  readonly cvar?: Float64Array;
}

/** The log-likelihood of so many hits and misses at a probability, with 0·ln 0 = 0. */
function bernoulli(hits: number, misses: number, probability = hits / (hits + misses)): number {
  return (hits > 0 ? hits * Math.log(probability) : 0) + (misses > 0 ? misses * Math.log1p(-probability) : 0);
}

/** −2 ln of the likelihood at the promised rate over that at the observed one. Kupiec (1995). */
export function kupiecStatistic(exceptions: number, observations: number, confidence: number): number {
  const misses = observations - exceptions;
  return Math.max(0, 2 * (bernoulli(exceptions, misses) - bernoulli(exceptions, misses, 1 - confidence)));
}

/** The fewest and the most exceptions that Kupiec's test accepts at `level`. */
export function acceptedExceptions(
  observations: number,
  confidence: number,
  level: number,
): { lowest: number; highest: number } {
  const excess = (count: number): number =>
    kupiecStatistic(count, observations, confidence) - chiSquareQuantile(level, 1);
  const expected = observations * (1 - confidence);
  const lowest = excess(0) <= 0 ? 0 : Math.ceil(findRoot((count) => -excess(count), 0, expected));
  const highest = excess(observations) <= 0 ? observations : Math.floor(findRoot(excess, expected, observations));
  return { lowest, highest };
}

/** The Basel Committee's (1996) zones, by the probability of at most this many exceptions. */
export function trafficLight(exceptions: number, observations: number, confidence: number): "green" | "yellow" | "red" {
  const probability = binomialCdf(exceptions, observations, 1 - confidence);
  return probability < 0.95 ? "green" : probability < 0.9999 ? "yellow" : "red";
}

/** Whether an exception is likelier the day after another. Christoffersen (1998). */
function independenceStatistic(hits: Float64Array): number {
  const counts = [0, 0, 0, 0];
  for (let t = 1; t < hits.length; t++) counts[2 * hits[t - 1] + hits[t]]++;
  const [n00, n01, n10, n11] = counts;
  return Math.max(0, 2 * (bernoulli(n01, n00) + bernoulli(n11, n10) - bernoulli(n01 + n11, n00 + n10)));
}

/** The sum of the likelihood ratios of each wait for an exception, the first from the start. Haas (2001). */
function waitingStatistic(hits: Float64Array, confidence: number): number {
  const days = indices(hits.length).filter((t) => hits[t]);
  return days.reduce((total, day, k) => total + kupiecStatistic(1, day - (days[k - 1] ?? -1), confidence), 0);
}

export interface Backtest {
  readonly observations: number;
  /** The rows whose loss is strictly above the VaR. */
  readonly exceptionRows: readonly number[];
  readonly kupiec: TestResult;
  readonly independence: TestResult;
  readonly conditionalCoverage: TestResult;
  readonly haas: TestResult;
  readonly ljungBox: TestResult;
  /** Both NaN without a CVaR. */
  readonly shortfallExceptions: number;
  readonly z2: number;
}

const LJUNG_BOX_LAGS = 12;

/** Tests the rows that have both a result and a VaR. */
export function backtest({ results, var: valueAtRisk, cvar }: Forecasts, confidence: number): Backtest {
  const rows = indices(results.length).filter((t) => !Number.isNaN(results[t] + valueAtRisk[t]));
  const n = rows.length;
  requireRows(n, 1);
  const hits = Float64Array.from(rows, (t) => +(-results[t] > valueAtRisk[t]));
  const exceptionRows = rows.filter((_, k) => hits[k]);
  const count = exceptionRows.length;
  const [kupiec, independence] = [kupiecStatistic(count, n, confidence), independenceStatistic(hits)];
  const hasShortfall = cvar !== undefined && rows.some((t) => !Number.isNaN(cvar[t]));
  // Z2 = 1 − Σ(loss/CVaR on exception days)/(na): Acerbi and Székely (2014). It is negative if CVaR is too low.
  const depths = hasShortfall ? sum(Float64Array.from(exceptionRows, (t) => -results[t] / cvar[t])) : NaN;
  return {
    observations: n,
    exceptionRows,
    kupiec: chiSquareTest(kupiec, 1),
    independence: chiSquareTest(independence, 1),
    conditionalCoverage: chiSquareTest(kupiec + independence, 2),
    haas: chiSquareTest(kupiec + waitingStatistic(hits, confidence), count + 1),
    ljungBox: count === 0 || count === n ? { statistic: 0, p: 1 } : ljungBox(hits, LJUNG_BOX_LAGS),
    shortfallExceptions: hasShortfall ? rows.filter((t) => -results[t] > cvar[t]).length : NaN,
    z2: 1 - depths / (n * (1 - confidence)),
  };
}
