import { reportProgress } from "../progress";
import type { Minimum, Objective } from "./minimize";
import { addScaled, clamp, dot, plus, product } from "./vector";

export interface BoxProblem {
  /** A negative log-likelihood, or anything on that scale. */
  readonly objective: Objective;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Roughly each variable's squared standard error at x: the inverse of the Hessian's diagonal. */
  scales(x: Float64Array): Float64Array;
}

const MEMORY = 30;
const MAX_ITERATIONS = 4000;
/** Converged when this many iterations in a row gain less than the tolerance in all. */
const PATIENCE = 20;
const TOLERANCE = 1e-6;

interface Correction {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly curvature: number;
}

/** −H·gradient by the two-loop recursion: Nocedal and Wright (2006), algorithm 7.4. A scale of 0 holds a variable. */
function descent(gradient: Float64Array, history: readonly Correction[], scales: Float64Array): Float64Array {
  const rest = gradient.map((value, i) => (scales[i] > 0 ? -value : 0));
  const weights = new Float64Array(history.length);
  for (let k = history.length - 1; k >= 0; k--) {
    weights[k] = dot(history[k].step, rest) / history[k].curvature;
    addScaled(rest, -weights[k], history[k].change);
  }
  const last = history.at(-1);
  const size = last ? last.curvature / dot(last.change, product(scales, last.change)) : 1;
  const direction = rest.map((value, i) => size * scales[i] * value);
  history.forEach(({ step, change, curvature }, k) =>
    addScaled(direction, weights[k] - dot(change, direction) / curvature, step),
  );
  return direction.map((value, i) => (scales[i] > 0 ? value : 0));
}

/** Limited-memory BFGS for many variables within bounds. One that presses on its bound is held, and steps are clipped. */
export function minimizeInBox({ objective, lower, upper, scales }: BoxProblem, start: Float64Array): Minimum {
  const clip = (point: Float64Array): Float64Array => point.map((value, i) => clamp(value, lower[i], upper[i]));
  let x = clip(start);
  let gradient = new Float64Array(x.length);
  const values = [objective(x, gradient)];
  let history: Correction[] = [];

  while (values.length < MAX_ITERATIONS && Number.isFinite(values[0])) {
    const value = values[values.length - 1];
    const isHeld = (i: number): boolean =>
      (x[i] <= lower[i] && gradient[i] > 0) || (x[i] >= upper[i] && gradient[i] < 0);
    const metric = scales(x).map((scale, i) => (isHeld(i) ? 0 : scale));
    const promise = dot(gradient, product(metric, gradient));
    const gain = (values[values.length - 1 - PATIENCE] ?? Infinity) - value;
    if (promise < 1e-12 || gain < TOLERANCE) return { x, value, converged: promise < 0.01 };
    reportProgress(values.length / (values.length + 150));

    const direction = descent(gradient, history, metric);
    const trialGradient = new Float64Array(x.length);
    let accepted = false;
    for (let length = 1; !accepted && length > 1e-9; length *= 0.3) {
      const trial = clip(plus(x, direction, length));
      const step = plus(trial, x, -1);
      const trialValue = objective(trial, trialGradient);
      accepted = trialValue < value + 1e-4 * Math.min(0, dot(gradient, step));
      if (!accepted) continue;
      const change = trialGradient.map((entry, i) => (metric[i] > 0 ? entry - gradient[i] : 0));
      const curvature = dot(step, change);
      if (curvature > 1e-14) history = [...history.slice(1 - MEMORY), { step, change, curvature }];
      [x, gradient] = [trial, trialGradient];
      values.push(trialValue);
    }
    if (accepted) continue;
    if (history.length === 0) return { x, value, converged: promise < 0.01 };
    history = [];
  }
  return { x, value: values[values.length - 1], converged: false };
}
