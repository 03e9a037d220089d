import { answerOr } from "../errors";
import { apply } from "../math/matrix";
import { type LineSearch, minimizeOnLine } from "../math/search";
import type { TailRisk } from "../math/tail-shapes";
import { combine, dot, plus, scaled, unitVector } from "../math/vector";
import { withoutGaps } from "../series/missing";
import { centred, covariance, mean, variance } from "../series/moments";
import type { MarketData } from "../series/table";
import { tailWeights } from "./empirical";
import { type Measure, measureOf, requireHistory, type RiskModel, type RiskSettings, type TradeLine } from "./model";

/** Returns R, scenarios × assets, by what they do. A simulation draws them again instead of keeping them. */
export interface Scenarios {
  /** Rx: the portfolio's profit in each scenario. */
  profits(positions: Float64Array): Float64Array;
  /** R′w: each asset's returns, summed with a weight per scenario. */
  weigh(weights: Float64Array): Float64Array;
}

export function historyScenarios(columns: readonly Float64Array[]): Scenarios {
  return { profits: (x) => combine(columns, x), weigh: (weights) => apply(columns, weights) };
}

export interface ScenarioMeasure {
  risk(profits: Float64Array): TailRisk;
  /** The scenarios' weights in the risk. Without them, the total is split by regression betas. */
  weights?(profits: Float64Array, measure: Measure): Float64Array;
  /** How hard to look for the best hedge. */
  readonly search: LineSearch;
}

/** A quantile of a history is jagged in the position, with many valleys, but cheap to take. */
export const FINE_SEARCH: LineSearch = { grid: 241, valleys: 5, steps: 24 };
export const COARSE_SEARCH: LineSearch = { grid: 9, valleys: 1, steps: 14 };

export function byTailWeights(confidence: number): Pick<ScenarioMeasure, "weights"> {
  return { weights: (profits, measure) => tailWeights(profits, confidence, measure) };
}

function tradeLine(
  riskOf: (profits: Float64Array) => number,
  profits: Float64Array,
  returns: Float64Array,
  today: number,
  search: LineSearch,
): TradeLine {
  const riskAt = (position: number): number => riskOf(plus(profits, returns, position - today));
  return {
    riskAt,
    bestHedge() {
      const own = variance(returns);
      if (!(own > 0)) return NaN;
      // Searches around the hedge of least variance, as far as the volatility takes to more than double.
      const centre = today - covariance(profits, returns) / own;
      const reach = 2 * Math.sqrt(variance(plus(profits, returns, centre - today)) / own);
      const defined = (position: number): number => answerOr(Infinity, () => riskAt(position));
      const best = minimizeOnLine(defined, centre - reach, centre + reach, search);
      return best.value < defined(today) ? best.at : today;
    },
  };
}

/** A model that measures the portfolio's own profits. */
export function scenarioModel(scenarios: Scenarios, method: ScenarioMeasure): RiskModel {
  return {
    risk: (x) => method.risk(scenarios.profits(x)),
    sensitivities(x, measure) {
      const profits = scenarios.profits(x);
      const riskOf = (each: Float64Array): number => measureOf(method.risk(each), measure);
      return {
        marginals() {
          // Weights w give the marginals R′w, scaled to sum to the risk. With w = the centred profits they are betas.
          const tail = method.weights?.(profits, measure);
          const weights = tail && dot(tail, profits) !== 0 ? tail : centred(profits);
          const total = dot(weights, profits);
          return scaled(scenarios.weigh(weights), total === 0 ? 0 : riskOf(profits) / total);
        },
        along: (i) => tradeLine(riskOf, profits, scenarios.profits(unitVector(x.length, i)), x[i], method.search),
      };
    },
  };
}

/** The rows of a history with no gap, for a method that needs them. */
export function completeHistory(data: MarketData, settings: RiskSettings): readonly Float64Array[] {
  return withoutGaps(requireHistory(data), settings.missing).columns;
}

/** The same for a method that takes the losses as they are, mean and all, unless `mean=exclude`. */
export function rawHistory(data: MarketData, settings: RiskSettings): Scenarios {
  const columns = completeHistory(data, settings);
  return historyScenarios(settings.mean === "exclude" ? columns.map(centred) : columns);
}

/** h × the mean profit, if the settings ask for it. */
export function horizonProfit(profits: Float64Array, settings: RiskSettings): number {
  return settings.mean === "include" ? settings.horizon * mean(profits) : 0;
}
