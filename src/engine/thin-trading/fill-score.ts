import { dot, present } from "../math/vector";
import { mean } from "../series/moments";
import { estimatedReturns, type FillMethodName, isModelled, projectionErrors, type ThinMarket } from "./fill";

/** For each stock, the error of each hidden trade in the scored rows. NaN elsewhere, and for a stock with no model. */
export function hiddenTradeErrors(market: ThinMarket, method: FillMethodName, sample: "out" | "in"): Float64Array[] {
  const { prices, train } = market;
  return estimatedReturns(market, method).map((estimates, j) => {
    const isScored = isModelled(prices[j], train);
    return projectionErrors(prices[j], estimates).map((error, t) =>
      isScored && t >= train === (sample === "out") ? error : NaN,
    );
  });
}

/** MAE and RMSE are taken per stock, then averaged over the stocks that have any error. */
export function summarizeErrors(errors: readonly Float64Array[]): { mae: number; rmse: number; assets: number } {
  const scored = errors.map(present).filter((each) => each.length > 0);
  return {
    mae: mean(Float64Array.from(scored, mean)),
    rmse: mean(Float64Array.from(scored, (each) => Math.sqrt(dot(each, each) / each.length))),
    assets: scored.length,
  };
}
