import { evenlySpaced, indices } from "./vector";

/** The root of an increasing function between `low` and `high`, by bisection to the last digit. */
export function findRoot(increasing: (x: number) => number, low: number, high: number): number {
  for (let step = 0; step < 200; step++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (increasing(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

export interface LinePoint {
  readonly at: number;
  readonly value: number;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;

/** Golden-section search around a point that is no higher than the bracket's ends. */
function narrow(f: (x: number) => number, start: LinePoint, low: number, high: number, steps: number): LinePoint {
  let best = start;
  for (let step = 0; step < steps; step++) {
    const upward = high - best.at > best.at - low;
    const at = best.at + GOLDEN * ((upward ? high : low) - best.at);
    const value = f(at);
    if (value < best.value) {
      if (upward) low = best.at;
      else high = best.at;
      best = { at, value };
    } else if (upward) high = at;
    else low = at;
  }
  return best;
}

export interface LineSearch {
  /** The points of the first scan. */
  readonly grid: number;
  /** How many of the scan's lowest valleys are narrowed. */
  readonly valleys: number;
  /** Each step narrows a valley to 62% of its width. */
  readonly steps: number;
}

/** The lowest point of `f` between `low` and `high`. The scan comes first because `f` may have several valleys. */
export function minimizeOnLine(f: (x: number) => number, low: number, high: number, search: LineSearch): LinePoint {
  const grid = evenlySpaced(low, high, search.grid);
  const values = grid.map(f);
  return indices(grid.length)
    .filter((i) => !(values[i - 1] < values[i]) && !(values[i + 1] < values[i]))
    .sort((a, b) => values[a] - values[b])
    .slice(0, search.valleys)
    .map((i) => narrow(f, { at: grid[i], value: values[i] }, grid[i - 1] ?? low, grid[i + 1] ?? high, search.steps))
    .reduce((best, point) => (point.value < best.value ? point : best));
}
