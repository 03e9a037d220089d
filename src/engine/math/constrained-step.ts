import { cholesky, type Matrix, solveCholesky, symmetricOf } from "./matrix";
import { addScaled, dot, plus, scaled, unitVector, vectorOf } from "./vector";

/** normal · x ≥ bound. */
export interface Inequality {
  readonly normal: Float64Array;
  readonly bound: number;
}

export function atLeast(size: number, index: number, bound: number): Inequality {
  return { normal: unitVector(size, index), bound };
}

export function atMost(size: number, index: number, bound: number): Inequality {
  return { normal: unitVector(size, index, -1), bound: -bound };
}

export function slack({ normal, bound }: Inequality, x: Float64Array): number {
  return dot(normal, x) - bound;
}

/** `x`, projected on each inequality that it breaks, in turn, and then `margin` further in. */
export function pulledInside(x: Float64Array, constraints: readonly Inequality[], margin = 0): Float64Array {
  const point = x.slice();
  for (const constraint of constraints) {
    const room = slack(constraint, point);
    if (room < 0) addScaled(point, (margin - room) / dot(constraint.normal, constraint.normal), constraint.normal);
  }
  return point;
}

/** A point near `x` that meets every inequality; undefined if none is found. */
export function makeFeasible(x: Float64Array, constraints: readonly Inequality[]): Float64Array | undefined {
  for (let sweep = 0, point = x; sweep < 500; sweep++, point = pulledInside(point, constraints, 1e-9)) {
    if (constraints.every((constraint) => slack(constraint, point) >= 0)) return point;
  }
  return undefined;
}

/**
 * The step d that minimises g′d + ½ d′Bd while x + d stays feasible, given B's Cholesky factor. The primal active-set
 * method of Nocedal and Wright (2006), algorithm 16.3, for a handful of variables.
 */
export function constrainedStep(
  factor: Matrix,
  gradient: Float64Array,
  x: Float64Array,
  constraints: readonly Inequality[],
): Float64Array {
  const newton = solveCholesky(factor, scaled(gradient, -1));
  const step = new Float64Array(x.length);
  const active: { constraint: Inequality; response: Float64Array }[] = [];

  for (let round = 0; round < 4 * constraints.length + 4; round++) {
    const coupling = cholesky(
      symmetricOf(active.length, (i, j) => dot(active[i].constraint.normal, active[j].response)),
    );
    if (!coupling) break;
    const toNewton = plus(newton, step, -1);
    const multipliers = solveCholesky(
      coupling,
      vectorOf(active.length, (i) => -dot(active[i].constraint.normal, toNewton)),
    );
    const move = toNewton.slice();
    active.forEach(({ response }, i) => addScaled(move, multipliers[i], response));

    const here = plus(x, step);
    const noise = 1e-12 * Math.sqrt(dot(toNewton, toNewton));
    let length = 1;
    let blocking: Inequality | undefined;
    for (const constraint of constraints) {
      const approach = -dot(constraint.normal, move);
      if (approach <= noise || active.some((held) => held.constraint === constraint)) continue;
      const room = Math.max(0, slack(constraint, here)) / approach;
      if (room < length) [length, blocking] = [room, constraint];
    }
    addScaled(step, length, move);
    if (blocking) {
      active.push({ constraint: blocking, response: solveCholesky(factor, blocking.normal) });
      continue;
    }
    const weakest = Math.min(...multipliers);
    if (!(weakest < 0)) break;
    active.splice(multipliers.indexOf(weakest), 1);
  }
  return step;
}
