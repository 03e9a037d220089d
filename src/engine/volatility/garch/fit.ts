import { remember } from "../../cache";
import { NoAnswer, requireRows } from "../../errors";
import { makeFeasible, slack } from "../../math/constrained-step";
import { apply, diagonal, invertDefinite, sandwich } from "../../math/matrix";
import { bestMinimum, minimize, type Minimum, type SmoothProblem } from "../../math/minimize";
import { dot, indices, largest, largestMagnitude, nonZero, pick, scaled } from "../../math/vector";
import { mean, volatility } from "../../series/moments";
import { generalLikelihood, type Likelihood } from "./likelihood";
import { assembleModel, filterReturns, type GarchModel, type GarchSpec, overParameters, PLAIN_GARCH } from "./model";
import type { Guess, Path } from "./parts";
import { plainLikelihood } from "./plain-likelihood";
import {
  changeOfUnit,
  freeDirections,
  impossibleValues,
  mapPoint,
  MOST_PERSISTENCE,
  searchSpace,
  type SearchSpace,
} from "./search-space";

export const FEWEST_GARCH_RETURNS = 50;
/** With more zeros than this, a t or GED likelihood grows without bound on a spike at 0. */
const MOST_ZEROS = 0.25;

/** A model with its parameters, run over a series. Everything is in the unit of the returns. */
export interface GarchState {
  readonly model: GarchModel;
  readonly theta: Float64Array;
  readonly returns: Float64Array;
  readonly path: Path;
}

export interface GarchFit extends GarchState {
  readonly spec: GarchSpec;
  readonly logLikelihood: number;
  /** How many parameters were estimated. */
  readonly estimated: number;
  readonly converged: boolean;
}

/** Typical daily returns, slow regimes and short bursts. A likelihood can have a peak near each. */
const GUESSES: readonly Guess[] = [
  { omega: 0.03, alpha: 0.09, beta: 0.88 },
  { omega: 0.003, alpha: 0.012, beta: 0.985 },
  { omega: 0.6, alpha: 0.25, beta: 0.15 },
];
/** Tried as well when the first guesses disagree, which is the mark of a rough likelihood. */
const FURTHER_GUESSES: readonly Guess[] = [
  { omega: 0.25, alpha: 0.1, beta: 0.65 },
  { omega: 0.08, alpha: 0.02, beta: 0.9 },
  { omega: 0.08, alpha: 0.45, beta: 0.5 },
  { omega: 0.0005, alpha: 0.001, beta: 0.9985 },
];

function likelihoodOf(model: GarchModel, spec: GarchSpec, returns: Float64Array): Likelihood {
  const isPlain = (["model", "p", "q", "dist", "drift"] as const).every((key) => spec[key] === PLAIN_GARCH[key]);
  return isPlain ? plainLikelihood(returns) : generalLikelihood(model, returns);
}

function problemOver(space: SearchSpace, likelihood: Likelihood): SmoothProblem {
  const directions = freeDirections(space);
  const fullGradient = new Float64Array(space.toTheta.shift.length);
  const curvature = likelihood.exact ? likelihood.hessian : likelihood.scoreProducts;
  return {
    objective(x, gradient) {
      const value = likelihood.objective(mapPoint(space.toTheta, x), fullGradient);
      gradient.set(apply(directions, fullGradient));
      return value;
    },
    curvature: (x) => sandwich(directions, curvature(mapPoint(space.toTheta, x))),
    constraints: space.constraints,
    exact: likelihood.exact,
  };
}

/** Whether the volatilities are ones that the data could have: a degenerate optimum is not a fit. */
function isPlausible({ returns, path }: GarchState): boolean {
  const ceiling = Math.max(20 * volatility(returns), 4 * largestMagnitude(returns));
  const next = Math.sqrt(path.variances[returns.length]);
  return next > 0.01 * volatility(returns) && next < ceiling / 2 && Math.sqrt(largest(path.variances)) < 5 * ceiling;
}

function estimate(returns: Float64Array, spec: GarchSpec): GarchFit {
  const model = assembleModel(spec);
  const { shape } = model.innovation;
  const scale = volatility(returns);
  const standardized = scaled(returns, 1 / scale);
  const space = searchSpace(model, spec, scale);
  const problem = problemOver(space, likelihoodOf(model, spec, standardized));

  const searchFrom = (guess: Guess): Minimum => {
    const drift = model.drift.parameters.map((_, i) => (i === 0 ? mean(standardized) : 0));
    const theta = Float64Array.of(...drift, ...model.recursion.start(guess), ...(shape ? [shape.start] : []));
    const start = makeFeasible(pick(theta, space.free), space.constraints);
    if (!start) throw impossibleValues(spec);
    return minimize(problem, start);
  };
  const minima = GUESSES.map(searchFrom);
  const agree = minima.every(({ value, converged }) => converged && Math.abs(value - minima[0].value) < 1e-3);
  const best = bestMinimum(agree ? minima : [...minima, ...FURTHER_GUESSES.map(searchFrom)]);

  const theta = mapPoint(changeOfUnit(model, scale), mapPoint(space.toTheta, best.x));
  model.parameters.forEach(({ name, lower }, i) => {
    theta[i] = spec.fixed[name] ?? (lower === 0 && theta[i] < 1e-12 ? 0 : theta[i]);
  });
  const state = { model, theta, returns, path: filterReturns(model, theta, returns) };
  const onFloor = shape !== undefined && !(shape.name in spec.fixed) && theta[theta.length - 1] < shape.lower + 1e-6;
  return {
    ...state,
    spec,
    logLikelihood: -best.value - returns.length * Math.log(scale),
    estimated: space.free.length,
    converged: best.converged && !onFloor && isPlausible(state),
  };
}

/** Maximum likelihood, on the returns scaled to unit variance so that their unit does not matter. */
export function fitGarch(returns: Float64Array, spec: GarchSpec = PLAIN_GARCH): GarchFit {
  requireRows(returns.length, FEWEST_GARCH_RETURNS);
  if (!(volatility(returns) > 0)) throw new NoAnswer("constantSeries");
  const zeros = 1 - nonZero(returns).length / returns.length;
  if (spec.dist !== "normal" && zeros > MOST_ZEROS)
    throw new NoAnswer("staleGarch", { percent: Math.ceil(100 * zeros) });
  const label = JSON.stringify([spec.model, spec.p, spec.q, spec.dist, spec.drift, spec.stationary, spec.fixed]);
  return remember(`garch${label}`, [returns], () => estimate(returns.slice(), spec));
}

/** For results that cannot show a Converged row. */
export function fitConvergedGarch(returns: Float64Array, spec?: GarchSpec): GarchFit {
  const fit = fitGarch(returns, spec);
  if (!fit.converged) throw new NoAnswer("garchNotConverged");
  return fit;
}

/** The same parameters, run over other returns. */
export function refilter({ model, theta }: GarchState, returns: Float64Array): GarchState {
  requireRows(returns.length, 2);
  const state = { model, theta, returns, path: filterReturns(model, theta, returns) };
  if (!isPlausible(state)) throw new NoAnswer("garchNotConverged");
  return state;
}

/**
 * Standard errors from the inverse Hessian H⁻¹, and robust ones from H⁻¹(Σ sₜsₜ′)H⁻¹: Bollerslev and Wooldridge (1992).
 * NaN for a parameter that is fixed or on its own bound, and for all if the Hessian is singular.
 */
export function standardErrors(fit: GarchFit): { plain: Float64Array; robust: Float64Array } {
  const { model, spec, returns } = fit;
  const scale = volatility(returns);
  const theta = mapPoint(changeOfUnit(model, 1 / scale), fit.theta);
  const space = searchSpace(model, spec, scale);
  const x = pick(theta, space.free);
  const bounds = space.constraints.filter((each) => nonZero(each.normal).length === 1 && slack(each, x) < 1e-8);
  const moving = indices(x.length).filter((k) => bounds.every(({ normal }) => normal[k] === 0));
  const directions = freeDirections(space).filter((_, k) => moving.includes(k));

  const likelihood = likelihoodOf(model, spec, scaled(returns, 1 / scale));
  const inverse = fit.converged ? invertDefinite(sandwich(directions, likelihood.hessian(theta))) : undefined;
  if (!inverse) return { plain: theta.map(() => NaN), robust: theta.map(() => NaN) };
  const robust = sandwich(inverse, sandwich(directions, likelihood.scoreProducts(theta)));
  const toUserUnit = changeOfUnit(model, scale).matrix.map((row) => apply(directions, row));
  const errors = (variances: Float64Array): Float64Array =>
    variances.map((variance, i) => (moving.includes(space.free.indexOf(i)) ? Math.sqrt(variance) : NaN));
  return {
    plain: errors(diagonal(sandwich(toUserUnit, inverse))),
    robust: errors(diagonal(sandwich(toUserUnit, robust))),
  };
}

/** How long shocks last, and the level that volatility returns to. An integrated model has neither: NaN. */
export function longRun({ model, theta }: GarchState): { persistence: number; volatility: number; halfLife: number } {
  const persistence = dot(overParameters(model, model.recursion.persistenceWeights), theta);
  if (persistence > MOST_PERSISTENCE - 1e-9) return { persistence, volatility: NaN, halfLife: NaN };
  const level = theta[model.drift.parameters.length] / (1 - persistence);
  return {
    persistence,
    volatility: model.recursion.logarithmic ? Math.exp(level / 2) : Math.sqrt(level),
    halfLife: persistence > 0 ? Math.log(0.5) / Math.log(persistence) : 0,
  };
}

export function nextVolatility({ path, returns }: GarchState): number {
  return Math.sqrt(path.variances[returns.length]);
}

/** zₜ = εₜ/σₜ. */
export function standardizedResiduals({ path }: GarchState): Float64Array {
  return path.shocks.map((shock, t) => shock / Math.sqrt(path.variances[t]));
}
