import { constrainedStep, type Inequality, pulledInside, slack } from "./constrained-step";
import { addOuter, apply, cholesky, diagonal, type Matrix, symmetricOf } from "./matrix";
import { addScaled, dot, largestMagnitude, plus, replaced, scaled, vectorOf } from "./vector";

/** Returns the value at `x` (Infinity where there is none) and writes the gradient there. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

export interface SmoothProblem {
  /** A negative log-likelihood, or anything on that scale: the tolerances are absolute. */
  readonly objective: Objective;
  readonly constraints: readonly Inequality[];
  /** The Hessian or a stand-in for it. By default, differences of the gradient. */
  readonly curvature?: (x: Float64Array) => Matrix;
  /** The curvature is exact and cheap, so take it at every step (Newton) in place of BFGS updates. */
  readonly exact?: boolean;
}

export interface Minimum {
  readonly x: Float64Array;
  readonly value: number;
  readonly converged: boolean;
}

const MAX_ITERATIONS = 400;
/** Converged when a full step promises less than this gain. */
const TOLERANCE = 1e-11;
/** At a kink, or where rounding hides the last gains, no step helps. It is an optimum if the promise is this small. */
const STALLED_TOLERANCE = 2e-3;
/** A Newton step this small is taken on trust: on a long series, rounding would hide its gain from the line search. */
const LAST_STEP = { promise: 1e-7, length: 1e-6 };

/** The Hessian by central differences of the gradient; one-sided where one neighbour has no value. */
export function differencedHessian(objective: Objective, x: Float64Array, steps?: Float64Array): Matrix {
  const gradientAt = (point: Float64Array): Float64Array | undefined => {
    const gradient = new Float64Array(x.length);
    return Number.isFinite(objective(point, gradient)) ? gradient : undefined;
  };
  const rows = Array.from(x, (value, i) => {
    const step = steps?.[i] ?? 1e-5 * Math.max(Math.abs(value), 0.01);
    const [above, below] = [gradientAt(replaced(x, i, value + step)), gradientAt(replaced(x, i, value - step))];
    if (above && below) return scaled(plus(above, below, -1), 0.5 / step);
    const here = gradientAt(x) ?? new Float64Array(x.length);
    return scaled(plus(above ?? here, below ?? here, -1), 1 / step);
  });
  return symmetricOf(x.length, (i, j) => (rows[i][j] + rows[j][i]) / 2);
}

/** An objective whose gradient is taken by central differences. */
export function withNumericGradient(f: (x: Float64Array) => number): Objective {
  return (x, gradient) => {
    const value = f(x);
    if (!Number.isFinite(value)) return Infinity;
    x.forEach((entry, i) => {
      const step = 1e-5 * Math.max(Math.abs(entry), 0.1);
      const [above, below] = [f(replaced(x, i, entry + step)), f(replaced(x, i, entry - step))];
      if (Number.isFinite(above + below)) gradient[i] = (above - below) / (2 * step);
      else gradient[i] = (Number.isFinite(above) ? above - value : value - below) / step;
    });
    return gradient.every(Number.isFinite) ? value : Infinity;
  };
}

/** The Cholesky factor of `hessian`, which is first made positive definite in place if it is not. */
function definiteFactor(hessian: Matrix, x: Float64Array, constraints: readonly Inequality[]): Matrix | undefined {
  let factor = cholesky(hessian);
  if (factor) return factor;
  // On a bound, negative curvature across the bound is harmless: stiffen that direction alone.
  const sizes = diagonal(hessian).map((entry) => Math.abs(entry) + 1e-8);
  for (const constraint of constraints) {
    if (slack(constraint, x) > 1e-10) continue;
    const size = largestMagnitude(constraint.normal.map((entry, i) => entry * sizes[i]));
    addOuter(hessian, 4 * size, constraint.normal);
  }
  for (let damping = 1e-6; !(factor = cholesky(hessian)) && damping < 1e12; damping *= 4) {
    sizes.forEach((size, i) => (hessian[i][i] += damping * size));
  }
  return factor;
}

/** The BFGS update with Powell's damping, which keeps the matrix positive definite (Nocedal and Wright, 18.2). */
function updateCurvature(hessian: Matrix, step: Float64Array, gradientChange: Float64Array): void {
  const predicted = apply(hessian, step);
  const [expected, observed] = [dot(step, predicted), dot(step, gradientChange)];
  if (!(expected > 0)) return;
  const trust = observed >= 0.2 * expected ? 1 : (0.8 * expected) / (expected - observed);
  const change = scaled(gradientChange, trust);
  addScaled(change, 1 - trust, predicted);
  addOuter(hessian, -1 / expected, predicted);
  addOuter(hessian, 1 / dot(step, change), change);
}

/** Minimises a smooth function of a few variables under linear inequalities, from a feasible start. */
export function minimize(problem: SmoothProblem, start: Float64Array): Minimum {
  const { objective, constraints, exact = false } = problem;
  const curvature = problem.curvature ?? ((point) => differencedHessian(objective, point));
  let x = start;
  let gradient = vectorOf(x.length, () => 0);
  let value = objective(x, gradient);
  if (!Number.isFinite(value)) return { x, value: Infinity, converged: false };
  let hessian = curvature(x);
  let valueAtRefresh = value;

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const factor = definiteFactor(hessian, x, constraints);
    if (!factor) break;
    const step = constrainedStep(factor, gradient, x, constraints);
    const promise = -dot(gradient, step);
    if (exact && promise < LAST_STEP.promise && largestMagnitude(step) < LAST_STEP.length)
      return { x: pulledInside(plus(x, step), constraints), value: value - promise / 2, converged: true };
    let gain = 0;
    for (let length = 1; promise > TOLERANCE && length * promise > 1e-13 && length > 1e-10; length *= 0.3) {
      const trial = pulledInside(plus(x, step, length), constraints);
      const trialGradient = new Float64Array(x.length);
      const trialValue = objective(trial, trialGradient);
      if (!(trialValue < value - 1e-4 * length * promise)) continue;
      gain = value - trialValue;
      if (exact) hessian = curvature(trial);
      else updateCurvature(hessian, plus(trial, x, -1), plus(trialGradient, gradient, -1));
      [x, value, gradient] = [trial, trialValue, trialGradient];
      break;
    }
    if (gain > TOLERANCE) continue;
    // An updated curvature can be far off, so a stop counts only once a fresh one gains nothing either.
    if (exact || valueAtRefresh - value < 1e-7) return { x, value, converged: promise < STALLED_TOLERANCE };
    hessian = curvature(x);
    valueAtRefresh = value;
  }
  return { x, value, converged: false };
}

/** The lowest of several local minima. One that converged wins over a lower one that did not, if it is close. */
export function bestMinimum(minima: readonly Minimum[]): Minimum {
  const score = ({ value, converged }: Minimum): number => value + (converged ? 0 : 0.01);
  return minima.reduce((best, minimum) => (score(minimum) < score(best) - 1e-9 ? minimum : best));
}
