import { LOG_TWO_PI } from "../math/distributions";
import { type Matrix, matrixOf, sandwich, symmetricOf, transpose } from "../math/matrix";
import { dot, largestMagnitude, plus, vectorOf } from "../math/vector";

/** yₜ − mean = Σ arᵢ(yₜ₋ᵢ − mean) + εₜ + Σ maⱼ εₜ₋ⱼ. */
export interface Arma {
  readonly mean: number;
  readonly ar: Float64Array;
  readonly ma: Float64Array;
}

export interface ArmaFiltering {
  /** At the best σ²; −Infinity for a model that is not stationary. */
  readonly logLikelihood: number;
  readonly sigma2: number;
  /** The state predicted for the next period. Its first entry is that period's value less the mean. */
  readonly state: Float64Array;
}

/** P = TPT′ + RR′, the variance of the state in the long run, summed by doubling. Undefined if it has none. */
function stationaryVariance(ar: Float64Array, impact: Float64Array): Matrix | undefined {
  const size = impact.length;
  let power = matrixOf(size, size, (i, j) => (j === 0 ? ar[i] : +(j === i + 1)));
  let variance = symmetricOf(size, (i, j) => impact[i] * impact[j]);
  for (let doubling = 0; doubling < 40; doubling++) {
    if (power.every((row) => largestMagnitude(row) < 1e-9)) return variance;
    variance = sandwich(power, variance).map((row, i) => plus(row, variance[i]));
    const [rows, columns] = [power, transpose(power)];
    power = matrixOf(size, size, (i, j) => dot(rows[i], columns[j]));
  }
  return undefined;
}

/** The exact Gaussian likelihood, by a Kalman filter on Harvey's (1989, section 3.4) state-space form. */
export function filterArma(model: Arma, values: Float64Array): ArmaFiltering {
  const size = Math.max(model.ar.length, model.ma.length + 1);
  const ar = vectorOf(size, (i) => model.ar[i] ?? 0);
  const impact = vectorOf(size, (i) => (i === 0 ? 1 : (model.ma[i - 1] ?? 0)));
  // One spare entry, always 0, saves a test at the edge.
  const state = new Float64Array(size + 1);
  const start = stationaryVariance(ar, impact);
  if (!start) return { logLikelihood: -Infinity, sigma2: NaN, state };
  const variance = matrixOf(size + 1, size + 1, (i, j) => start[i]?.[j] ?? 0);
  const gain = new Float64Array(size + 1);

  let [squares, logVariances, errorVariance, steady] = [0, 0, 1, false];
  for (let t = 0; t < values.length; t++) {
    if (!steady) {
      errorVariance = variance[0][0];
      logVariances += Math.log(errorVariance);
      for (let i = 0; i < size; i++) gain[i] = variance[i][0] / errorVariance;
      // Seeing the value leaves no doubt about the first entry, so the rest of the variance just moves up and left.
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++)
          variance[i][j] = variance[i + 1][j + 1] - gain[i + 1] * gain[j + 1] * errorVariance + impact[i] * impact[j];
      }
      steady = errorVariance - 1 < 1e-14;
    }
    const deviation = values[t] - model.mean;
    const error = deviation - state[0];
    squares += (error * error) / errorVariance;
    for (let i = 0; i < size; i++) state[i] = ar[i] * deviation + state[i + 1] + gain[i + 1] * error;
  }
  const sigma2 = squares / values.length;
  return { logLikelihood: -0.5 * (values.length * (LOG_TWO_PI + 1 + Math.log(sigma2)) + logVariances), sigma2, state };
}
