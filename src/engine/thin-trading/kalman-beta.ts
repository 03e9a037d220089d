import { NoAnswer } from "../errors";
import { minimizeOnLine } from "../math/search";
import { dot } from "../math/vector";
import { regress } from "../series/regression";
import { sharedValues } from "../series/table";

/**
 * rₜ = α + βₜmₜ + e, where β is a random walk. α is the least-squares one. The noise's variance is concentrated out of
 * the likelihood, which leaves a search over the ratio of β's variance to it. Returns the filtered β of each row.
 */
export function kalmanBetas(returns: Float64Array, market: Float64Array): Float64Array {
  const { alpha, betas, residualVolatility } = regress(returns, [market]);
  if (residualVolatility === 0) return returns.map(() => betas[0]);
  const [, shared] = sharedValues([returns, market]);
  const meanSquare = dot(shared, shared) / shared.length;
  const path = new Float64Array(returns.length);

  const cost = (logRatio: number): number => {
    const drift = Math.exp(logRatio) / meanSquare;
    // A start as vague as one day's evidence, times a hundred.
    let [beta, variance, squares, logVariances] = [betas[0], 100 / meanSquare, 0, 0];
    for (let t = 0; t < returns.length; path[t++] = beta) {
      variance += drift;
      const error = returns[t] - alpha - beta * market[t];
      if (Number.isNaN(error)) continue;
      const errorVariance = 1 + variance * market[t] ** 2;
      squares += (error * error) / errorVariance;
      logVariances += Math.log(errorVariance);
      beta += (variance * market[t] * error) / errorVariance;
      variance /= errorVariance;
    }
    return shared.length * Math.log(squares) + logVariances;
  };
  const best = minimizeOnLine(cost, -25, 3, { grid: 29, valleys: 2, steps: 30 });
  if (Number.isNaN(cost(best.at))) throw new NoAnswer("notConverged");
  return path;
}
