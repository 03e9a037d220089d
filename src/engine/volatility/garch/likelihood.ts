import { addOuter, type Matrix, zeros } from "../../math/matrix";
import { differencedHessian, type Objective } from "../../math/minimize";
import { mean } from "../../series/moments";
import { densityAt, emptyPath, filterReturns, type GarchModel } from "./model";
import type { PathSlopes } from "./parts";

/** The negative log-likelihood of one series, with what the search and the standard errors need. */
export interface Likelihood {
  readonly objective: Objective;
  hessian(theta: Float64Array): Matrix;
  /** Σ sₜsₜ′, sₜ being the gradient of period t's term. */
  scoreProducts(theta: Float64Array): Matrix;
  /** The Hessian is analytic, and costs no more than the gradient. */
  readonly exact: boolean;
}

/** For any model: ℓₜ = ln f(εₜ/σₜ) − ½ ln σ²ₜ, differentiated forward through the parts by the chain rule. */
export function generalLikelihood(model: GarchModel, returns: Float64Array): Likelihood {
  const { drift, recursion, innovation } = model;
  const n = returns.length;
  const size = model.parameters.length;
  const driftSize = drift.parameters.length;
  const before = mean(returns);
  const path = emptyPath(n);
  const slopes: PathSlopes = {
    shocks: new Float64Array(n * size),
    variances: new Float64Array(n * size),
    presample: new Float64Array(size),
    meanAbsolute: new Float64Array(size),
  };
  const score = new Float64Array(size);
  const densitySlopes = new Float64Array(2);

  function differentiatePresample(): void {
    for (let i = 0; i < driftSize && drift.onVariance === undefined; i++) {
      let total = 0;
      for (let t = 0; t < n; t++) total += path.shocks[t] * drift.term(i, t ? returns[t - 1] : before, 0);
      slopes.presample[i] = (-2 * total) / n;
    }
  }

  function evaluate(theta: Float64Array, gradient: Float64Array, products?: Matrix): number {
    const density = densityAt(model, theta);
    const premium = drift.onVariance === undefined ? 0 : theta[drift.onVariance];
    filterReturns(model, theta, returns, path);
    differentiatePresample();
    if (innovation.shape) slopes.meanAbsolute[size - 1] = density.meanAbsoluteSlope;
    gradient.fill(0);
    let total = 0;
    for (let t = 0; t < n; t++) {
      const variance = path.variances[t];
      const precision = 1 / Math.sqrt(variance);
      const z = path.shocks[t] * precision;
      total += 0.5 * Math.log(variance) - density.logDensity(z, densitySlopes);
      const byShock = -densitySlopes[0] * precision;
      const byVariance = 0.5 * (1 + densitySlopes[0] * z) * precision * precision;
      recursion.differentiate(theta, path, slopes, t);
      for (let k = 0, at = t * size; k < size; k++, at++) {
        const term = k < driftSize ? drift.term(k, t ? returns[t - 1] : before, variance) : 0;
        slopes.shocks[at] = -term - premium * slopes.variances[at];
        score[k] = byShock * slopes.shocks[at] + byVariance * slopes.variances[at];
      }
      if (innovation.shape) score[size - 1] -= densitySlopes[1];
      for (let k = 0; k < size; k++) gradient[k] += score[k];
      if (products) addOuter(products, 1, score);
    }
    return Number.isFinite(total) && gradient.every(Number.isFinite) ? total : Infinity;
  }

  const objective: Objective = (theta, gradient) => evaluate(theta, gradient);
  return {
    objective,
    exact: false,
    hessian(theta) {
      // |z| puts a kink in the likelihood at every return, so the drift's step must straddle many of them.
      const steps = theta.map((value, k) => (k < driftSize ? 0.01 : 1e-5 * Math.max(Math.abs(value), 0.01)));
      return differencedHessian(objective, theta, steps);
    },
    scoreProducts(theta) {
      const products = zeros(size);
      evaluate(theta, new Float64Array(size), products);
      return products;
    },
  };
}
