/**
 * Rearranges `values` so that the one of rank `rank` (from 0) is in its sorted place, with none larger before it and
 * none smaller after it, and returns it. Hoare's (1961) selection: linear time on average.
 */
export function selectInPlace(values: Float64Array, rank: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const a = values[low];
    const b = values[high];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[rank]));
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const swapped = values[i];
      values[i++] = values[j];
      values[j--] = swapped;
    }
    if (j < rank) low = i;
    if (rank < i) high = j;
  }
  return values[rank];
}

export function median(values: ArrayLike<number>): number {
  if (values.length === 0) return NaN;
  const copy = Float64Array.from(values);
  return (selectInPlace(copy, (copy.length - 1) >> 1) + selectInPlace(copy, copy.length >> 1)) / 2;
}

/** How many of the sorted values are below `value`, or with `orEqual` at most `value`. */
export function countBelow(sorted: Float64Array, value: number, orEqual = false): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value || (orEqual && sorted[middle] === value)) low = middle + 1;
    else high = middle;
  }
  return low;
}
