import { apply, type Matrix } from "../math/matrix";
import { normalTail } from "../math/tail-shapes";
import { combine, dot, nonZero, product, scaled } from "../math/vector";
import { marginalRisks } from "./decomposition";
import { type Measure, measureOf } from "./model";
import { portfolioRisk, type RiskQuery } from "./risk";

export interface FactorRisk {
  readonly total: number;
  /** E′x. */
  readonly exposures: Float64Array;
  readonly factorMarginals: Float64Array;
  /** E × the factors' marginals, plus the specific ones. */
  readonly assetMarginals: Float64Array;
  /** Each asset's marginal through its residual alone. */
  readonly specificMarginals: Float64Array;
}

/**
 * The risk of the exposures E′x to the factors in `query`, as in Cruz (2002). `loadings` is E, assets × factors.
 * With `residualVolatilities`, independent normal residuals add in quadrature: total² = factor risk² + specific risk².
 */
export function factorRisk(
  query: RiskQuery,
  loadings: Matrix,
  positions: Float64Array,
  measure: Measure,
  residualVolatilities?: Float64Array,
): FactorRisk {
  const { confidence, horizon } = query.settings;
  const exposures = combine(loadings, positions);
  const common = measureOf(portfolioRisk(query, exposures), measure);
  const residualRisks = scaled(
    residualVolatilities ?? new Float64Array(positions.length),
    normalTail(confidence)[measure] * Math.sqrt(horizon),
  );
  const specific = product(positions, residualRisks).map((risk) => risk || 0);
  const total = residualVolatilities ? Math.sqrt(common ** 2 + dot(specific, specific)) : common;

  const marginals = nonZero(exposures).length ? marginalRisks(query, exposures, measure) : exposures;
  const factorMarginals = scaled(marginals, total === common ? 1 : common / total);
  const specificMarginals = scaled(product(specific, residualRisks), total > 0 ? 1 / total : 0);
  const assetMarginals = apply(
    loadings,
    factorMarginals.map((each) => each || 0),
  ).map((each, i) => each + specificMarginals[i]);
  return { total, exposures, factorMarginals, assetMarginals, specificMarginals };
}
