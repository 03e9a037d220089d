import kernelBytes from "./cross-products.wat";
import { type Matrix, symmetricOf } from "./matrix";
import { dot, scaled } from "./vector";

const PANEL = 4;
/** Rows are taken this many at a time, so that the panels stay in the processor's cache. */
const CHUNK = 256;
const BYTES = Float64Array.BYTES_PER_ELEMENT;
const PAGE_BYTES = 65_536;
/** Below this many multiplications, setting up the kernel costs more than it saves. */
const FEWEST_FOR_SIMD = 1e6;

type AddTile = (left: number, right: number, length: number, tile: number, stride: number) => void;

let kernel: WebAssembly.Module | null | undefined;

/** Null where WebAssembly or its SIMD is absent, or a security policy forbids it. */
function compileKernel(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(kernelBytes);
  } catch {
    return null;
  }
}

function simdCrossProducts(
  module: WebAssembly.Module,
  columns: readonly Float64Array[],
  factor: number,
  centres: Float64Array,
): Matrix {
  const rows = columns[0].length;
  const width = PANEL * Math.ceil(columns.length / PANEL);
  // The panels, and after them the result. The memory goes when the call ends.
  const resultAt = width * CHUNK;
  const memory = new WebAssembly.Memory({ initial: Math.ceil(((resultAt + width * width) * BYTES) / PAGE_BYTES) });
  const addTile = new WebAssembly.Instance(module, { env: { memory } }).exports.addTile as AddTile;
  const heap = new Float64Array(memory.buffer);

  for (let start = 0; start < rows; start += CHUNK) {
    const length = Math.min(CHUNK, rows - start);
    for (let j = 0; j < columns.length; j++) {
      const [column, first] = [columns[j], (j - (j % PANEL)) * CHUNK + (j % PANEL)];
      const centre = centres[j];
      for (let t = 0; t < length; t++) heap[first + PANEL * t] = column[start + t] - centre;
    }
    for (let i = 0; i < width; i += PANEL) {
      for (let j = 0; j <= i; j += PANEL)
        addTile(
          i * CHUNK * BYTES,
          j * CHUNK * BYTES,
          PANEL * length * BYTES,
          (resultAt + i * width + j) * BYTES,
          width * BYTES,
        );
    }
  }
  return symmetricOf(columns.length, (i, j) => factor * heap[resultAt + i * width + j]);
}

/** factor × X′X, X being the columns side by side, each less its centre. */
export function crossProducts(
  columns: readonly Float64Array[],
  factor: number,
  centres: Float64Array = new Float64Array(columns.length),
): Matrix {
  const isLarge = columns.length ** 2 * columns[0].length >= FEWEST_FOR_SIMD;
  if (isLarge && kernel === undefined) kernel = compileKernel();
  if (isLarge && kernel) return simdCrossProducts(kernel, columns, factor, centres);
  const shifted = columns.map((column, j) => (centres[j] === 0 ? column : scaled(column, 1, -centres[j])));
  return symmetricOf(columns.length, (i, j) => factor * dot(shifted[i], shifted[j]));
}
