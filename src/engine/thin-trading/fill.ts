// Prices for days without a trade: the last traded price × exp(the sum of the estimated returns since).
import { answerOr, BadInput } from "../errors";
import { addScaled, countPresent, dot, indices, plus, present, product, scaled, sum } from "../math/vector";
import { mapWithProgress } from "../progress";
import { regress } from "../series/regression";
import { seriesReturns } from "../series/returns";
import { sharedValues } from "../series/table";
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

/** The latent factor model, with the index as one more series. */
function latentModel({ prices, index, train, factors }: ThinMarket): GlfmRun {
  const returns = [...prices, ...(index ? [index] : [])].map((column) => logReturns(column));
  return new GlfmRun(
    fitConvergedGlfm(
      returns.map((column) => column.subarray(0, train - 1)),
      factors,
    ),
    returns,
  );
}

const glfm: FillMethod = (market) => {
  const run = latentModel(market);
  return (j) => run.estimates(j);
};

/** A peer counts once its link is this many standard errors above 0. */
const PEER_THRESHOLD = 2;

/**
 * The factors miss what two stocks alone share, as two classes of one company do. So each peer's residual of the day is
 * added, times its regression slope b in the training rows, shrunk to b(1 − (2/z)²) by that slope's robust z.
 */
const withPeers: FillMethod = (market) => {
  const run = latentModel(market);
  return (j) => {
    const factors = run.factorsWithout(j);
    const estimates = run.estimates(j, factors);
    const own = plus(run.columns[j], estimates, -1).subarray(0, market.train - 1);
    for (const peer of run.fit.members.filter((k) => k !== j && k < market.prices.length)) {
      const residuals = plus(run.columns[peer], run.estimates(peer, factors), -1);
      const [y, x] = sharedValues([own, residuals.subarray(0, own.length)]);
      const products = product(x, y);
      const z = sum(products) / Math.sqrt(dot(products, products));
      if (x.length < FEWEST_GLFM_RETURNS || !(z > PEER_THRESHOLD)) continue;
      addScaled(
        estimates,
        (sum(products) / dot(x, x)) * (1 - (PEER_THRESHOLD / z) ** 2),
        residuals.map((each) => each || 0),
      );
    }
    return estimates;
  };
};

/** A stale price often repeats, so each stock takes only the share of an estimate that has given it the least error. */
function blended(method: FillMethod): FillMethod {
  return (market) => {
    const estimatesOf = method(market);
    return (j) => {
      const [estimates, training] = [estimatesOf(j), market.prices[j].subarray(0, market.train)];
      const candidates = [0, 0.25, 0.5, 0.75, 1].map((weight) => scaled(estimates, weight));
      const errors = candidates.map((candidate) => sum(present(projectionErrors(training, candidate))));
      return candidates[errors.indexOf(Math.min(...errors))];
    };
  };
}

const none: FillMethod =
  ({ prices }) =>
  () =>
    new Float64Array(prices[0].length - 1);

export const fillMethods = {
  blend: blended(glfm),
  last: none,
  capm: capmWith(fixedBetas),
  // Where a stock's GARCH cannot be fitted, its fixed beta serves.
  "capm-flexm": capmWith((...args) => answerOr(undefined, () => flexmBetas(...args)) ?? fixedBetas(...args)),
  glfm,
  peers: blended(withPeers),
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
