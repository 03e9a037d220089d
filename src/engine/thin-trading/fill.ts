// Prices for days without a trade: the last traded price × exp(the sum of the estimated returns since).
import { answerOr, BadInput } from "../errors";
import { countPresent, indices, product, scaled } from "../math/vector";
import { mapWithProgress } from "../progress";
import { regress } from "../series/regression";
import { seriesReturns } from "../series/returns";
import { flexmBetas } from "./betas";
import { FEWEST_GLFM_RETURNS, fitConvergedGlfm, GlfmRun } from "./glfm";
import { filledWith } from "./joint-covariance";

export interface ThinMarket {
  readonly prices: readonly Float64Array[];
  /** An index's prices, on the same rows. */
  readonly index?: Float64Array;
  /** Parameters are fitted on this many rows of prices, from the first. */
  readonly train: number;
  readonly factors: number;
}

const logReturns = (prices: Float64Array, gaps: "blank" | "carry" = "blank"): Float64Array =>
  seriesReturns(prices, { type: "log", gaps });

/** Whether a stock has enough returns in the training rows for a model. Any other keeps its last price. */
export function isModelled(prices: Float64Array, train: number): boolean {
  return countPresent(logReturns(prices.subarray(0, train))) >= FEWEST_GLFM_RETURNS;
}

/**
 * Each row's price as estimated from the trade before it, whether or not the row has one. `estimates` has one return for
 * each row after the first. NaN up to the first trade.
 */
export function projectPrices(prices: Float64Array, estimates: Float64Array): Float64Array {
  let [last, moved] = [NaN, 0];
  return prices.map((price, t) => {
    moved += estimates[t - 1] || 0;
    const projected = last * Math.exp(moved);
    if (!Number.isNaN(price)) [last, moved] = [price, 0];
    return projected;
  });
}

/** |estimate/price − 1| on the rows with a trade after the first; NaN on the others. */
export function projectionErrors(prices: Float64Array, estimates: Float64Array): Float64Array {
  return projectPrices(prices, estimates).map((projected, t) => Math.abs(projected / prices[t] - 1));
}

/** Returns each stock's estimated returns. None may use the stock's own return of that day or later. */
type FillMethod = (market: ThinMarket) => (asset: number) => Float64Array;

function capmWith(betasOf: (returns: Float64Array, market: Float64Array, fitted: number) => Float64Array): FillMethod {
  return ({ prices, index, train }) => {
    if (!index) throw new BadInput("needsMarket").about("market");
    // Across a gap in the index, its whole move counts on the day that it is back.
    const [market, moves] = [logReturns(index), logReturns(index, "carry")];
    return (j) =>
      answerOr(
        moves.map(() => 0),
        () => product(moves, betasOf(logReturns(prices[j]), market, train - 1)),
      );
  };
}

function fixedBetas(returns: Float64Array, market: Float64Array, fitted: number): Float64Array {
  const [beta] = regress(returns.subarray(0, fitted), [market.subarray(0, fitted)]).betas;
  return returns.map(() => beta);
}

/** λX̂ₜ, with the index as one more series. */
const glfm: FillMethod = ({ prices, index, train, factors }) => {
  const returns = [...prices, ...(index ? [index] : [])].map((column) => logReturns(column));
  const run = new GlfmRun(
    fitConvergedGlfm(
      returns.map((column) => column.subarray(0, train - 1)),
      factors,
    ),
    returns,
  );
  return (j) => run.estimatesWithout(j);
};

/** Of several estimates of one stock's returns, the one with the least mean error on the training rows. */
export function bestInTraining(prices: Float64Array, train: number, candidates: readonly Float64Array[]): Float64Array {
  const errors = candidates.map((estimates) =>
    projectionErrors(prices.subarray(0, train), estimates).reduce((total, error) => total + (error || 0), 0),
  );
  return candidates[errors.indexOf(Math.min(...errors))];
}

/** A stale price often repeats, so each stock takes only the share of the model's estimate that has served it best. */
const blend: FillMethod = (market) => {
  const estimatesOf = glfm(market);
  return (j) => {
    const estimates = estimatesOf(j);
    return bestInTraining(
      market.prices[j],
      market.train,
      [0, 0.25, 0.5, 0.75, 1].map((weight) => scaled(estimates, weight)),
    );
  };
};

const none: FillMethod =
  ({ prices }) =>
  () =>
    new Float64Array(prices[0].length - 1);

export const fillMethods = {
  blend,
  last: none,
  capm: capmWith(fixedBetas),
  // Where a stock's GARCH cannot be fitted, its fixed beta serves.
  "capm-flexm": capmWith((...args) => answerOr(undefined, () => flexmBetas(...args)) ?? fixedBetas(...args)),
  glfm,
} satisfies Record<string, FillMethod>;

export type FillMethodName = keyof typeof fillMethods;

export function estimatedReturns(market: ThinMarket, method: FillMethodName): Float64Array[] {
  const modelled = market.prices.map((prices) => isModelled(prices, market.train));
  const isIdle = !modelled.includes(true) && !method.startsWith("capm");
  const estimatesOf = (isIdle ? none : fillMethods[method])(market);
  return mapWithProgress(indices(modelled.length), (j) => (modelled[j] ? estimatesOf : none(market))(j));
}

/** Traded prices stay, and so do the blanks before the first trade. */
export function fillPrices(market: ThinMarket, method: FillMethodName): Float64Array[] {
  const estimates = estimatedReturns(market, method);
  return market.prices.map((prices, j) => filledWith(prices, projectPrices(prices, estimates[j])));
}
