// The GARCH latent factor model of Araújo (2008):
//   rₜ = λXₜ + ηₜ, with η ~ N(0, diag δ)
//   Xₜ = βXₜ₋₁ + μ + εₜ, with β diagonal
//   Qₜ = α + φQₜ₋₁ + γε²ₜ₋₁ for each factor's shock, with α = 1 − φ − γ
import { LOG_TWO_PI } from "../math/distributions";
import { type Matrix, transpose, zeros } from "../math/matrix";
import { countPresent, dot, present } from "../math/vector";
import { invertInto, K, multiply, newMatrix, newVector, quadratic, rowTimes } from "./small-matrix";

export interface GlfmParameters {
  /** λ, three for each asset. */
  readonly loadings: Float64Array;
  /** δ. */
  readonly specific: Float64Array;
  readonly beta: Float64Array;
  readonly mu: Float64Array;
  readonly phi: Float64Array;
  readonly gamma: Float64Array;
}

export function zeroParameters(assets: number): GlfmParameters {
  return {
    loadings: new Float64Array(K * assets),
    specific: new Float64Array(assets),
    beta: newVector(),
    mu: newVector(),
    phi: newVector(),
    gamma: newVector(),
  };
}

/** Lines of a table without their gaps. Line k has the entries from starts[k] up to starts[k + 1]. */
interface SparseLines {
  readonly starts: Int32Array;
  /** Each entry's place along its line. */
  readonly places: Int32Array;
  readonly values: Float64Array;
}

function sparseLines(lines: readonly Float64Array[]): SparseLines {
  const total = lines.reduce((soFar, line) => soFar + countPresent(line), 0);
  const [starts, places, values] = [new Int32Array(lines.length + 1), new Int32Array(total), new Float64Array(total)];
  for (let k = 0, next = 0; k < lines.length; starts[++k] = next) {
    const line = lines[k];
    for (let place = 0; place < line.length; place++) {
      if (Number.isNaN(line[place])) continue;
      places[next] = place;
      values[next++] = line[place];
    }
  }
  return { starts, places, values };
}

/** The returns that exist. The filter goes through them by day, and its gradient by asset. */
export interface Observations {
  readonly byDay: SparseLines;
  readonly byAsset: SparseLines;
  /** For each asset: how many returns it has, and the sum of their squares. */
  readonly counts: Float64Array;
  readonly squares: Float64Array;
}

export function observationsOf(columns: readonly Float64Array[]): Observations {
  const own = columns.map(present);
  return {
    byDay: sparseLines(transpose(columns)),
    byAsset: sparseLines(columns),
    counts: Float64Array.from(own, (values) => values.length),
    squares: Float64Array.from(own, (values) => dot(values, values)),
  };
}

/** The filter's state on every day. The predictions have one more row: tomorrow's. */
export class Filtering {
  /** a and Pᵖ: the factors' mean and variance before the day's returns. */
  readonly predicted: Matrix;
  readonly predictedVariance: Matrix;
  /** Q. */
  readonly shockVariance: Matrix;
  /** x and Pᶠ: the same after them. */
  readonly filtered: Matrix;
  readonly filteredVariance: Matrix;
  /** H = Σ λᵢλᵢ′/δᵢ over the assets that traded. */
  readonly information: Matrix;
  /** W = (I + HPᵖ)⁻¹. */
  readonly damping: Matrix;
  /** g = λ′Ω⁻¹v = Wb and M = λ′Ω⁻¹λ = WH, where v is the innovation and b = Σ λᵢvᵢ/δᵢ. */
  readonly g: Matrix;
  readonly m: Matrix;

  constructor(readonly days: number) {
    [this.predicted, this.shockVariance, this.filtered, this.g] = [1, 1, 0, 0].map((extra) => zeros(days + extra, K));
    [this.predictedVariance, this.filteredVariance, this.information, this.damping, this.m] = [1, 0, 0, 0, 0].map(
      (extra) => zeros(days + extra, K * K),
    );
  }
}

/** Writes day t's H, and c = Σ λᵢrᵢ/δᵢ. */
function gatherDay(
  data: Observations,
  t: number,
  loadings: Float64Array,
  precisions: Float64Array,
  h: Float64Array,
  c: Float64Array,
): void {
  const { starts, places: assets, values } = data.byDay;
  // prettier-ignore
  let h00 = 0, h10 = 0, h11 = 0, h20 = 0, h21 = 0, h22 = 0, c0 = 0, c1 = 0, c2 = 0;
  // prettier-ignore
  for (let k = starts[t], end = starts[t + 1]; k < end; k++) {
    const i = assets[k], precision = precisions[i], r = values[k];
    const l0 = loadings[3 * i], l1 = loadings[3 * i + 1], l2 = loadings[3 * i + 2];
    const w0 = l0 * precision, w1 = l1 * precision, w2 = l2 * precision;
    h00 += w0 * l0; h10 += w1 * l0; h11 += w1 * l1; h20 += w2 * l0; h21 += w2 * l1; h22 += w2 * l2;
    c0 += w0 * r; c1 += w1 * r; c2 += w2 * r;
  }
  // prettier-ignore
  { h[0] = h00; h[1] = h[3] = h10; h[4] = h11; h[2] = h[6] = h20; h[5] = h[7] = h21; h[8] = h22; }
  // prettier-ignore
  { c[0] = c0; c[1] = c1; c[2] = c2; }
}

/** The shock is not seen, so the GARCH recursion takes its conditional second moment, (Qg)² + Q − QMQ. */
export function shockMoment(q: number, g: number, m: number): number {
  return q + q * q * (g * g - m);
}

/**
 * The Kalman filter in information form: a day costs assets × factors², and the only inverse is 3 × 3. It starts from the
 * factors' unconditional mean and variance, with Q = 1. Returns the log-likelihood.
 */
export function runFilter(parameters: GlfmParameters, data: Observations, state: Filtering): number {
  const { loadings, specific, beta, mu, phi, gamma } = parameters;
  const precisions = specific.map((variance) => 1 / variance);
  const [b, c, system] = [newVector(), newVector(), newMatrix()];
  // By Woodbury's identity, ln|Ω| + v′Ω⁻¹v = Σ(ln δ + r²/δ) + ln|I + HPᵖ| − a′(b + c) − b′Pᶠb.
  let deviance = specific.reduce(
    (total, variance, i) => total + data.counts[i] * (LOG_TWO_PI + Math.log(variance)) + data.squares[i] / variance,
    0,
  );
  for (let j = 0; j < K; j++) {
    state.predicted[0][j] = mu[j] / (1 - beta[j]);
    state.predictedVariance[0][(K + 1) * j] = 1 / (1 - beta[j] ** 2);
    state.shockVariance[0][j] = 1;
  }

  for (let t = 0; t < state.days; t++) {
    // prettier-ignore
    const a = state.predicted[t], predictedVariance = state.predictedVariance[t], h = state.information[t], w = state.damping[t],
      x = state.filtered[t], filteredVariance = state.filteredVariance[t], g = state.g[t], m = state.m[t];
    gatherDay(data, t, loadings, precisions, h, c);
    multiply(h, predictedVariance, system);
    for (let j = 0; j < K; j++) {
      system[(K + 1) * j] += 1;
      b[j] = c[j] - rowTimes(h, j, a);
      deviance -= a[j] * (b[j] + c[j]);
    }
    deviance += Math.log(invertInto(system, w));
    multiply(predictedVariance, w, filteredVariance);
    multiply(w, h, m);
    deviance -= quadratic(filteredVariance, b);

    const nextVariance = state.predictedVariance[t + 1];
    for (let j = 0; j < K; j++) {
      g[j] = rowTimes(w, j, b);
      x[j] = a[j] + rowTimes(filteredVariance, j, b);
      const q = state.shockVariance[t][j];
      const nextQ = 1 - phi[j] - gamma[j] + phi[j] * q + gamma[j] * shockMoment(q, g[j], m[(K + 1) * j]);
      state.shockVariance[t + 1][j] = nextQ;
      state.predicted[t + 1][j] = beta[j] * x[j] + mu[j];
      for (let l = 0; l < K; l++)
        nextVariance[K * j + l] = beta[j] * beta[l] * filteredVariance[K * j + l] + (j === l ? nextQ : 0);
    }
  }
  return Number.isFinite(deviance) ? -0.5 * deviance : -Infinity;
}
