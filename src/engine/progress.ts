type Listener = (fraction: number) => void;

let listener: Listener | undefined;

/** Runs `work`, telling `onProgress` how far its outermost loop has come. */
export function watchingProgress<T>(onProgress: Listener | undefined, work: () => T): T {
  const outer = listener;
  listener = onProgress;
  try {
    return work();
  } finally {
    listener = outer;
  }
}

/** `items.map(step)` for long work. Loops inside a step report within that step's share. */
export function mapWithProgress<T, R>(items: readonly T[], step: (item: T, index: number) => R): R[] {
  const outer = listener;
  if (!outer) return items.map(step);
  return items.map((item, index) => {
    outer(index / items.length);
    return watchingProgress(
      (fraction) => outer((index + fraction) / items.length),
      () => step(item, index),
    );
  });
}

export function reportProgress(fraction: number): void {
  listener?.(fraction);
}
