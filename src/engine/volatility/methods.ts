import { vectorOf } from "../math/vector";
import { runningMoments, volatility } from "../series/moments";
import { ewmaPath, ewmaVolatility } from "./ewma";
import { fitConvergedGarch, nextVolatility } from "./garch/fit";
import type { GarchSpec } from "./garch/model";

export interface VolatilityEstimate {
  readonly next: number;
  /** Each period's volatility from the returns before it. */
  path(): Float64Array;
}

type VolatilityMethod = (returns: Float64Array, settings: { lambda: number; garch: GarchSpec }) => VolatilityEstimate;

function garchFamily(model?: GarchSpec["model"]): VolatilityMethod {
  return (returns, { garch }) => {
    const fit = fitConvergedGarch(returns, { ...garch, model: model ?? garch.model });
    return { next: nextVolatility(fit), path: () => fit.path.variances.subarray(0, -1).map(Math.sqrt) };
  };
}

export const volatilityMethods = {
  sample: (returns) => ({
    next: volatility(returns),
    path() {
      const { variances } = runningMoments(returns);
      return vectorOf(returns.length, (t) => Math.sqrt(variances[t - 1]));
    },
  }),
  ewma: (returns, { lambda }) => ({ next: ewmaVolatility(returns, lambda), path: () => ewmaPath(returns, lambda) }),
  garch: garchFamily(),
  gjr: garchFamily("gjr"),
  egarch: garchFamily("egarch"),
} satisfies Record<string, VolatilityMethod>;
