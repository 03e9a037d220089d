const TWO_TO_32 = 2 ** 32;

/** Marsaglia and Tsang's (2000) ziggurat: 256 layers of equal area under the normal density. */
const LAYERS = 256;
const TAIL_START = 3.654152885361009;
const LAYER_AREA = 4.92867323399e-3;
const bell = (x: number): number => Math.exp(-0.5 * x * x);
const edges = new Float64Array(LAYERS + 1);
edges[0] = LAYER_AREA / bell(TAIL_START);
edges[1] = TAIL_START;
for (let i = 2; i < LAYERS; i++) edges[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / edges[i - 1] + bell(edges[i - 1])));
const heights = edges.map(bell);
/** The low 8 bits of a draw choose the layer, and the other 24 are a signed place in it, in steps of this. */
const PLACE_STEP = 2 ** -23;

/** MurmurHash3's finaliser, which sends neighbouring seeds far apart. */
function scramble(value: number): number {
  let h = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}

/**
 * Seeded random numbers: Blackman and Vigna's (2021) xoshiro128**, in 32-bit integers so that every machine draws the
 * same. Each `stream` of one seed is an independent sequence.
 */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number, stream = 0) {
    for (let i = 0; i < 4; i++) {
      const salt = Math.imul(i + 1, 0x9e3779b9);
      this.state[i] = scramble(scramble(seed + salt) + scramble(~stream - salt));
    }
  }

  private bits(): number {
    const s = this.state;
    const times5 = Math.imul(s[1], 5);
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = (s[3] << 11) | (s[3] >>> 21);
    return Math.imul((times5 << 7) | (times5 >>> 25), 9);
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return ((this.bits() >>> 0) + 0.5) / TWO_TO_32;
  }

  normal(): number {
    const bits = this.bits();
    const layer = bits & (LAYERS - 1);
    const x = ((bits >> 8) + 0.5) * PLACE_STEP * edges[layer];
    return Math.abs(x) < edges[layer + 1] ? x : this.normalAtEdge(layer, x);
  }

  /** The rare draw that falls in a layer's ragged end, or in the tail. */
  private normalAtEdge(layer: number, x: number): number {
    if (layer > 0) {
      return heights[layer] + this.uniform() * (heights[layer + 1] - heights[layer]) < bell(x) ? x : this.normal();
    }
    for (;;) {
      const excess = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > excess * excess) return Math.sign(x) * (TAIL_START + excess);
    }
  }

  /** The same draws as `normal`, several times faster: the generator is written out, with its state in registers. */
  fillNormal(target: Float64Array): void {
    const { state } = this;
    const widths = edges;
    const count = target.length;
    for (let i = 0; i < count;) {
      // prettier-ignore
      let s0 = state[0], s1 = state[1], s2 = state[2], s3 = state[3], layer = -1;
      while (i < count) {
        const times5 = Math.imul(s1, 5);
        const bits = Math.imul((times5 << 7) | (times5 >>> 25), 9);
        const shifted = s1 << 9;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = (s3 << 11) | (s3 >>> 21);
        const x = ((bits >> 8) + 0.5) * 2 ** -23 * widths[bits & 255];
        target[i++] = x;
        if (Math.abs(x) >= widths[(bits & 255) + 1]) {
          layer = bits & 255;
          break;
        }
      }
      state[0] = s0;
      state[1] = s1;
      state[2] = s2;
      state[3] = s3;
      if (layer >= 0) target[i - 1] = this.normalAtEdge(layer, target[i - 1]);
    }
  }

  /** A gamma variable of unit scale. Marsaglia and Tsang (2000), "A simple method for generating gamma variables". */
  gamma(shape: number): number {
    if (shape < 1) return this.gamma(shape + 1) * this.uniform() ** (1 / shape);
    const d = shape - 1 / 3;
    for (;;) {
      const z = this.normal();
      const root = 1 + z / Math.sqrt(9 * d);
      const v = root * root * root;
      if (v > 0 && Math.log(this.uniform()) < 0.5 * z * z + d - d * v + d * Math.log(v)) return d * v;
    }
  }

  /** The factor that turns a standard normal into a Student t of unit variance: √((ν − 2)/χ²ᵥ). */
  studentScale(df: number): number {
    return Math.sqrt((df - 2) / (2 * this.gamma(df / 2)));
  }
}
