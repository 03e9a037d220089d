import { requireRows } from "../errors";
import { dot, product, scaled, sum } from "../math/vector";

/** RiskMetrics' decay for daily returns (J.P. Morgan and Reuters, 1996). */
export const DEFAULT_LAMBDA = 0.94;

/** Weights λᵏ divided by their sum, oldest row first; k = 0 for the newest. No seed value is needed. */
export function ewmaWeights(rows: number, lambda: number): Float64Array {
  requireRows(rows, 2);
  const weights = new Float64Array(rows);
  // Stops before the subnormal numbers, which are slow and weigh nothing.
  for (let t = rows - 1, weight = 1; t >= 0 && weight > 1e-200; t--, weight *= lambda) weights[t] = weight;
  return scaled(weights, 1 / sum(weights));
}

export function ewmaMean(values: Float64Array, lambda: number): number {
  return dot(ewmaWeights(values.length, lambda), values);
}

/** Σ weight × a × b, with no mean taken out. */
export function ewmaCovariance(a: Float64Array, b: Float64Array, lambda: number): number {
  return ewmaMean(product(a, b), lambda);
}

export function ewmaVolatility(values: Float64Array, lambda: number): number {
  return Math.sqrt(ewmaCovariance(values, values, lambda));
}

/** Each period's volatility from the returns before it, as GARCH's path is. The first has none. */
export function ewmaPath(values: Float64Array, lambda: number): Float64Array {
  let [weighted, weight] = [0, 0];
  return values.map((value) => {
    const volatility = Math.sqrt(weighted / weight);
    weighted = lambda * weighted + value * value;
    weight = lambda * weight + 1;
    return volatility;
  });
}
