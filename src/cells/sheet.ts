import { recall, store } from "../engine/cache";
import { BadInput } from "../engine/errors";
import { sameValues } from "../engine/math/vector";
import { LIMITS } from "./limits";

/** A range as the host hands it over: rows of numbers, texts, booleans, blanks, errors and formatted values. */
export type InputGrid = readonly (readonly unknown[])[];

/** A cell as the readers see it. An error is its text, such as "#N/A". */
export type Cell = number | string | null;

const BLANK = 0;
/** The "" that a formula gives, ours among them, for a missing value. It reads as a blank. */
const EMPTY_TEXT = 1;
const NUMBER = 2;
const TEXT = 3;

export const isFilled = (kind: number): boolean => kind >= NUMBER;
export const holdsOnlyNumbers = (kinds: Uint8Array): boolean =>
  [BLANK, EMPTY_TEXT, TEXT].every((kind) => !kinds.includes(kind));

/** A range without its blank margins, packed column by column so that it can be transferred to a worker. */
export interface Sheet {
  readonly rows: number;
  readonly columns: number;
  /** The blank rows above and columns to the left. */
  readonly top: number;
  readonly left: number;
  /** The size of the range, margins and all. */
  readonly height: number;
  readonly width: number;
  readonly kinds: Uint8Array<ArrayBuffer>;
  /** A number's value, or a text's place in `texts`. */
  readonly numbers: Float64Array<ArrayBuffer>;
  readonly texts: readonly string[];
}

type Frame = Omit<Sheet, "kinds" | "numbers" | "texts">;

function toCell(raw: unknown): Cell {
  if (typeof raw === "number") return Number.isFinite(raw) ? raw : String(raw);
  if (typeof raw === "string") return raw.trim() || null;
  if (raw === null || raw === undefined) return null;
  if (typeof raw === "boolean") return raw ? "TRUE" : "FALSE";
  if (raw instanceof Date) return Number.isNaN(raw.getTime()) ? "#VALUE!" : raw.toISOString();
  const { basicValue, code } = raw as { basicValue?: unknown; code?: unknown };
  const value = basicValue ?? code ?? "#VALUE!";
  return typeof value === "object" ? "#VALUE!" : toCell(value);
}

export function cellAt(sheet: Sheet, row: number, column: number): Cell {
  const at = column * sheet.rows + row;
  const kind = sheet.kinds[at];
  return kind === NUMBER ? sheet.numbers[at] : kind === TEXT ? sheet.texts[sheet.numbers[at]] : null;
}

export function rowAt(sheet: Sheet, row: number): Cell[] {
  const cells = new Array<Cell>(sheet.columns);
  for (let column = 0; column < sheet.columns; column++) cells[column] = cellAt(sheet, row, column);
  return cells;
}

export function rowsOf(sheet: Sheet): Cell[][] {
  return Array.from({ length: sheet.rows }, (_, row) => rowAt(sheet, row));
}

export function isEmptyRow(sheet: Sheet, row: number): boolean {
  for (let at = row; at < sheet.kinds.length; at += sheet.rows) if (isFilled(sheet.kinds[at])) return false;
  return true;
}

/** Whether an empty row was left so by a formula, and not by the user. */
export function isEmptyResult(sheet: Sheet, row: number): boolean {
  for (let at = row; at < sheet.kinds.length; at += sheet.rows) if (sheet.kinds[at] !== EMPTY_TEXT) return false;
  return true;
}

/** The row's number within the range that the user selected. */
export function rowNumber(sheet: Sheet, row: number): number {
  return sheet.top + row + 1;
}

function frameOf(grid: InputGrid): Frame {
  let [top, bottom, left, right, width] = [-1, -1, Infinity, -1, 0];
  for (let r = 0; r < grid.length; r++) {
    const row = grid[r];
    let [first, last] = [0, row.length - 1];
    while (first <= last && toCell(row[first]) === null) first++;
    width = Math.max(width, row.length);
    if (first > last) continue;
    while (last > right && toCell(row[last]) === null) last--;
    if (top < 0) top = r;
    bottom = r;
    left = Math.min(left, first);
    right = Math.max(right, last);
  }
  const height = grid.length;
  if (top < 0) return { rows: 0, columns: 0, top: 0, left: 0, height, width };
  const [rows, columns] = [bottom - top + 1, right - left + 1];
  if (rows * columns > LIMITS.cells) throw new BadInput("tooManyCells", { cells: rows * columns, limit: LIMITS.cells });
  return { rows, columns, top, left, height, width };
}

export function pack(grid: InputGrid, frame = frameOf(grid)): Sheet {
  const { rows, columns, top, left } = frame;
  const kinds = new Uint8Array(rows * columns).fill(NUMBER);
  const numbers = new Float64Array(rows * columns);
  const texts: string[] = [];
  for (let r = 0; r < rows; r++) {
    const row = grid[top + r];
    for (let c = 0, at = r; c < columns; c++, at += rows) {
      const raw = row[left + c];
      const cell = typeof raw === "number" && Number.isFinite(raw) ? raw : toCell(raw);
      if (typeof cell === "number") numbers[at] = cell;
      else if (cell === null) kinds[at] = raw === "" ? EMPTY_TEXT : BLANK;
      else [kinds[at], numbers[at]] = [TEXT, texts.push(cell) - 1];
    }
  }
  return { ...frame, kinds, numbers, texts };
}

export function transposed(sheet: Sheet): Sheet {
  return pack(
    Array.from({ length: sheet.columns }, (_, c) => Array.from({ length: sheet.rows }, (_, r) => cellAt(sheet, r, c))),
  );
}

function holdsGrid(sheet: Sheet, grid: InputGrid): boolean {
  const { rows, columns, top, left, kinds, numbers } = sheet;
  for (let r = 0; r < rows; r++) {
    const row = grid[top + r];
    for (let c = 0, at = r; c < columns; c++, at += rows) {
      const raw = row[left + c];
      if (typeof raw === "number" && kinds[at] === NUMBER) {
        if (raw !== numbers[at]) return false;
      } else if (toCell(raw) !== cellAt(sheet, r, c) || (raw === "") !== (kinds[at] === EMPTY_TEXT)) return false;
    }
  }
  return true;
}

function sameSheet(a: Sheet, b: Sheet): boolean {
  const sameKinds = a.kinds.every((kind, at) => kind === b.kinds[at]);
  return sameKinds && sameValues(a.numbers, b.numbers) && a.texts.every((text, i) => text === b.texts[i]);
}

/** Smaller ranges are read faster than they are looked up. */
const FEWEST_CACHED_CELLS = 200;
const sheetIds = new WeakMap<Sheet, number>();
let lastId = 0;

/** The one Sheet with this content. A sample of its cells finds a candidate, and a comparison of all confirms it. */
function intern(
  frame: Frame,
  cell: (row: number, column: number) => Cell,
  matches: (known: Sheet) => boolean,
  make: () => Sheet,
): Sheet {
  const { rows, columns, top, left, height, width } = frame;
  if (rows * columns < FEWEST_CACHED_CELLS) return make();
  let sample = 0;
  for (let k = 0; k < 64; k++) {
    const value = cell(Math.floor(((rows - 1) * k) / 63), columns - 1 - (k % columns));
    sample += (k + 1) * (typeof value === "number" ? value : (value?.length ?? 0));
  }
  const key = ["sheet", rows, columns, top, left, height, width, sample].join("|");
  const known = recall<Sheet>(key);
  if (known && matches(known)) return known;
  const sheet = make();
  sheetIds.set(sheet, ++lastId);
  return store(
    key,
    sheet,
    sheet.texts.reduce((bytes, text) => bytes + 32 + 2 * text.length, 9 * rows * columns),
  );
}

export function toSheet(grid: InputGrid): Sheet {
  const frame = frameOf(grid);
  const cell = (row: number, column: number): Cell => toCell(grid[frame.top + row][frame.left + column]);
  return intern(
    frame,
    cell,
    (known) => holdsGrid(known, grid),
    () => pack(grid, frame),
  );
}

/** The same for a Sheet that another thread packed. */
export function adoptSheet(sheet: Sheet): Sheet {
  return intern(
    sheet,
    (row, column) => cellAt(sheet, row, column),
    (known) => sameSheet(known, sheet),
    () => sheet,
  );
}

/** `read()`, shared among the cells that read the same content in the same way. */
export function readOnce<T>(sheet: Sheet, how: string, read: () => T): T {
  const id = sheetIds.get(sheet);
  if (id === undefined) return read();
  const key = `read|${id}|${how}`;
  return (recall<{ value: T }>(key) ?? store(key, { value: read() }, sheet.numbers.byteLength)).value;
}
