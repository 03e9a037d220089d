import { sameValues } from "./math/vector";

/** The most memory that parsed ranges and fitted models may hold. The cells, the pane and each worker have their own. */
export const CACHE_BYTES = 96 * 2 ** 20;
const ENTRY_OVERHEAD = 1024;
const ARRAY_OVERHEAD = 256;

const entries = new Map<string, { value: unknown; bytes: number }>();
let usedBytes = 0;

function forget(key: string): void {
  usedBytes -= entries.get(key)?.bytes ?? 0;
  entries.delete(key);
}

/** The value stored under `key`, which becomes the most recently used. */
export function recall<T>(key: string): T | undefined {
  const entry = entries.get(key);
  if (!entry) return undefined;
  entries.delete(key);
  entries.set(key, entry);
  return entry.value as T;
}

/** Stores a value, and drops the least recently used ones until all fit. */
export function store<T>(key: string, value: T, size: number): T {
  const bytes = size + ENTRY_OVERHEAD;
  forget(key);
  if (bytes > CACHE_BYTES) return value;
  entries.set(key, { value, bytes });
  usedBytes += bytes;
  for (const oldest of entries.keys()) {
    if (usedBytes <= CACHE_BYTES) break;
    forget(oldest);
  }
  return value;
}

/**
 * `compute()`, shared among callers with the same label and the same data. A sample of the data finds the entry and a
 * full comparison confirms it, so no hash collision can return another range's result.
 */
export function remember<T>(label: string, data: readonly Float64Array[], compute: () => T): T {
  let sample = 0;
  let bytes = 0;
  for (const values of data) {
    const stride = Math.ceil(values.length / 32);
    for (let i = 0; i < values.length; i += stride) sample += (values[i] || 0) * (i + 1);
    bytes += values.byteLength;
  }
  const key = `${label}|${bytes}|${sample}`;
  const known = recall<{ data: readonly Float64Array[]; value: T }>(key);
  if (known?.data.length === data.length && known.data.every((values, j) => sameValues(values, data[j]))) {
    return known.value;
  }
  // A fitted model holds a few series as long as its data.
  return store(key, { data: data.map((values) => values.slice()), value: compute() }, 4 * bytes).value;
}

/** What these arrays keep alive. A view of part of a buffer holds all of it. */
export function bytesHeldBy(arrays: readonly Float64Array[]): number {
  const buffers = new Set(arrays.map((array) => array.buffer));
  return [...buffers].reduce((bytes, buffer) => bytes + buffer.byteLength, ARRAY_OVERHEAD * arrays.length);
}

export function clearCache(): void {
  entries.clear();
  usedBytes = 0;
}

export function cacheUsage(): { entries: number; bytes: number } {
  return { entries: entries.size, bytes: usedBytes };
}
