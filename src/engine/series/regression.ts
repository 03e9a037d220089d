import { NoAnswer, requireRows } from "../errors";
import { crossProducts } from "../math/cross-products";
import { apply, cholesky, solveCholesky } from "../math/matrix";
import { combine, dot, plus } from "../math/vector";
import { centred, mean } from "./moments";
import { sharedValues } from "./table";

export interface Regression {
  readonly betas: Float64Array;
  readonly alpha: number;
  readonly r2: number;
  readonly residualVolatility: number;
  readonly observations: number;
}

/** How well `explained` accounts for `returns`, after a constant. `slopes` is how many were fitted. */
export function goodnessOfFit(
  returns: Float64Array,
  explained: Float64Array,
  slopes: number,
): Omit<Regression, "betas"> {
  const errors = plus(returns, explained, -1);
  const [residuals, deviations] = [centred(errors), centred(returns)];
  return {
    alpha: mean(errors),
    r2: 1 - dot(residuals, residuals) / dot(deviations, deviations),
    residualVolatility: Math.sqrt(dot(residuals, residuals) / (returns.length - slopes - 1)),
    observations: returns.length,
  };
}

/** Ordinary least squares with a constant, on the rows that the series shares with all the factors. */
export function regress(series: Float64Array, factors: readonly Float64Array[]): Regression {
  const [returns, ...regressors] = sharedValues([series, ...factors]);
  requireRows(returns.length, factors.length + 2);
  const deviations = regressors.map(centred);
  const factor = cholesky(crossProducts(deviations, 1), 0, 1e-11);
  if (!factor) throw new NoAnswer("collinearFactors").about("market");
  const betas = solveCholesky(factor, apply(deviations, centred(returns)));
  return { betas, ...goodnessOfFit(returns, combine(regressors, betas), factors.length) };
}
