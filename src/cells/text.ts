import { BadInput } from "../engine/errors";

/** Text without regard to case, accents or outer spaces. */
export function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replace(/\s+/g, " ").trim();
}

/** A keyword without regard to spaces, hyphens or underscores either: "Monte Carlo" is "montecarlo". */
export function keyword(text: string): string {
  return fold(text).replace(/[\s_-]/g, "");
}

/** The fewest insertions, deletions, changes and swaps that turn one text into another (Damerau, 1964). */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + +(a[i - 1] !== b[j - 1]), swap);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

export function nearest(typed: string, candidates: readonly string[]): string {
  const target = keyword(typed).slice(0, 40);
  const distances = candidates.map((candidate) => {
    const word = keyword(candidate).slice(0, 40);
    const related = Math.min(word.length, target.length) > 2 && (word.includes(target) || target.includes(word));
    return editDistance(target, word) / (related ? 4 : 1);
  });
  return candidates[distances.indexOf(Math.min(...distances))] ?? "";
}

const AMBIGUOUS = -2;

/** Finds series by name, without regard to case, accents or outer spaces. */
export class NameIndex {
  private readonly exact = new Map<string, number>();
  private readonly folded = new Map<string, number>();

  constructor(readonly names: readonly string[]) {
    names.forEach((name, j) => {
      const key = fold(name);
      this.exact.set(name, this.exact.has(name) ? AMBIGUOUS : j);
      this.folded.set(key, this.folded.has(key) ? AMBIGUOUS : j);
    });
  }

  has(name: string): boolean {
    return this.exact.has(name) || this.folded.has(fold(name));
  }

  /** The place of `name`. An unknown name is refused with the nearest one. */
  find(name: string): number {
    const place = this.exact.get(name) ?? this.folded.get(fold(name));
    if (place === undefined) throw new BadInput("unknownName", { name, nearest: nearest(name, this.names) });
    if (place === AMBIGUOUS) throw new BadInput("repeatedName", { name });
    return place;
  }

  /** The same, where a number that is no series' name counts from 1. */
  findOrCount(name: string): number {
    if (this.has(name) || !/^\d+$/.test(name)) return this.find(name);
    if (!(+name >= 1 && +name <= this.names.length))
      throw new BadInput("noSuchColumn", { name, count: this.names.length });
    return +name - 1;
  }

  /** The places of several names, none of which may come twice. */
  findAll(names: readonly string[]): number[] {
    const seen = new Set<number>();
    return names.map((name) => {
      const place = this.find(name);
      if (seen.has(place)) throw new BadInput("repeatedName", { name });
      seen.add(place);
      return place;
    });
  }
}

const indexes = new WeakMap<readonly string[], NameIndex>();

export function indexOfNames(names: readonly string[]): NameIndex {
  if (!indexes.has(names)) indexes.set(names, new NameIndex(names));
  return indexes.get(names)!;
}

export function defaultName(index: number): string {
  return `Asset ${index + 1}`;
}
