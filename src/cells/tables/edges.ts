// Where the data of a range begin and end, among titles, headers, summaries and notes.
import { BadInput } from "../../engine/errors";
import { largest, largestMagnitude, present, sum } from "../../engine/math/vector";
import { mean, variance } from "../../engine/series/moments";
import { gapsBetween } from "../../engine/series/table";
import { isMissingMark } from "../numbers";
import { type Cell, cellAt, isEmptyResult, isEmptyRow, rowAt, rowNumber, type Sheet } from "../sheet";
import type { Note } from "./notes";
import { isDateHeading, isSummaryWord, isTextDate, isTickerHeading, isValue, isWording, looksLikeDate } from "./words";

/** Titles and headers are looked for this far down. */
const HEAD_ROWS = 200;

const filled = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => cell !== null);
const isMissing = (cell: Cell): boolean => typeof cell === "string" && isMissingMark(cell);

type RowKind = "empty" | "heading" | "labelled" | "data";

/** A heading has words and no values. A labelled row has words first and values after: a title's figure, or a typo. */
function kindOfRow(all: readonly Cell[]): RowKind {
  const cells = filled(all);
  if (cells.length === 0) return "empty";
  if (cells.some(isDateHeading) || isTickerHeading(cells[0])) return "heading";
  if (looksLikeDate(cells[0]) || !cells.some(isWording)) return "data";
  const values = cells.filter(isValue);
  if (values.length === 0) return "heading";
  // Names may be whole numbers, but no row of data is mostly words.
  return values.every((cell) => Number.isInteger(cell)) && cells.length > 2 * values.length ? "heading" : "labelled";
}

/** The first row of data: the one after the last heading that comes before the data proper. */
export function findStart(sheet: Sheet): number {
  let start = 0;
  let dataRows = 0;
  let onlyTitles = true;
  for (let row = 0; row < Math.min(sheet.rows, HEAD_ROWS) && dataRows <= 3; row++) {
    const cells = rowAt(sheet, row);
    const kind = kindOfRow(cells);
    if (kind === "data") {
      dataRows++;
      onlyTitles &&=
        filled(cells).length === 1 &&
        (sheet.columns > 1 || (row === 0 && (isTextDate(cells[0]) || /^(19|20)\d\d$/.test(String(cells[0])))));
    }
    if (kind !== "heading") continue;
    // What looked like data was a title (a date, a year) if a header row follows it.
    const isHeader =
      filled(cells).length >= Math.min(2, sheet.columns) && (onlyTitles || (start === 0 && cells.some(isDateHeading)));
    if (dataRows > 0 && !isHeader) break;
    start = row + 1;
    dataRows = 0;
  }
  while (sheet.columns > 1 && start < sheet.rows && isEmptyRow(sheet, start)) start++;
  return start;
}

/** Whether an empty or a worded row parts `row` from the data above it. */
function standsApart(sheet: Sheet, row: number, start: number, isData: (row: number) => boolean): boolean {
  let above = row - 1;
  while (above >= start && !isData(above)) {
    if (isEmptyRow(sheet, above) || rowAt(sheet, above).some(isSummaryWord)) return true;
    above--;
  }
  return false;
}

/** One past the last row of data. `first` is the table's first column, and `dated` says that it holds dates. */
export function findEnd(sheet: Sheet, start: number, first: number, dated: boolean, notes: Note[]): number {
  const isData = (row: number): boolean => {
    const cells = rowAt(sheet, row);
    const lead = filled(cells)[0] ?? null;
    if (!dated) return cells.some(isValue) && !isWording(lead);
    const date = cells[first];
    return (
      date !== 0 &&
      (isValue(date) || isTextDate(date)) &&
      !(filled(cells).length === 1 && row > start && isEmptyRow(sheet, row - 1))
    );
  };
  const skipped: Note[] = [];
  let end = sheet.rows;
  for (; end > start; end--) {
    if (isEmptyRow(sheet, end - 1)) continue;
    if (isData(end - 1)) break;
    const cells = filled(rowAt(sheet, end - 1));
    if (cells.every((cell) => cell === 0 || isMissing(cell))) continue;
    const summary = cells.some(isSummaryWord);
    const labelIsAside = isWording(cells[0]) && cellAt(sheet, end - 1, first) !== cells[0];
    // Values under an unknown label, right below the data, may be a row with a typo. The reader will refuse it.
    if (cells.some(isValue) && !summary && !labelIsAside && !standsApart(sheet, end - 1, start, isData)) break;
    skipped.unshift({
      key: summary ? "noteSummaryRow" : "noteRowBelow",
      values: { row: rowNumber(sheet, end - 1), text: String(cells[0]) },
    });
  }
  notes.push(...skipped.slice(0, 10));
  while (!dated && end < sheet.rows && !isEmptyRow(sheet, end) && filled(rowAt(sheet, end)).every(isMissing)) end++;
  return end;
}

function isSummaryOf(value: Cell, cells: readonly Cell[]): boolean {
  const numbers = Float64Array.from(cells.filter((cell) => typeof cell === "number"));
  const n = numbers.length;
  if (typeof value !== "number" || n < 4 || !(variance(numbers) > 0)) return false;
  const variances = [variance(numbers), (variance(numbers) * (n - 1)) / n];
  const summaries = [sum(numbers), mean(numbers), ...variances, ...variances.map(Math.sqrt)];
  const isCount = value === n && largest(numbers) < n / 2;
  return isCount || summaries.some((summary) => Math.abs(value - summary) <= 1e-9 * Math.abs(summary));
}

/**
 * Without dates, up to three rows after a last empty row are likely a sum or an average. An empty row is an ordinary
 * gap where a formula left it, where there are many as in a thin stock's column, and in a very short column. There, and
 * before more than three rows, only a row that does sum up the others is refused.
 */
export function checkNoSummaryRows(sheet: Sheet, start: number, end: number, column: number): void {
  let gap = end - 1;
  while (gap > start && !isEmptyRow(sheet, gap)) gap--;
  if (gap <= start || end - gap > 12) return;
  const rows = Array.from({ length: gap - start }, (_, t) => start + t).filter((row) => !isEmptyRow(sheet, row));
  const otherGaps = rows.filter((row, k) => k > 0 && row !== rows[k - 1] + 1).length;
  // One missing price leaves two missing returns.
  const isOurs = isEmptyResult(sheet, gap) && (otherGaps > 0 || isEmptyResult(sheet, gap - 1));
  const isSeparator = !isOurs && otherGaps <= rows.length / 20 && rows.length >= (sheet.columns === 1 ? 10 : 2);
  const sumsUp = isSummaryOf(
    cellAt(sheet, gap + 1, column),
    rows.map((row) => cellAt(sheet, row, column)),
  );
  if (sumsUp || (isSeparator && end - gap <= 4))
    throw new BadInput("likelySummary", { row: rowNumber(sheet, gap + 1) });
}

const FEWEST_ROWS_TO_JUDGE = 20;
/** A first row is out of line if the step down from it is this many times the largest of the later steps. */
const OUT_OF_LINE = 10;

/**
 * Without dates, nothing but its size tells a header of codes (7203, 6758) or a row of amounts from data. So a first row
 * of positive whole numbers is refused where half of them are out of line. One count among other counts may well be so.
 */
export function checkNoNumericHeader(columns: readonly Float64Array[], row: number): void {
  if (!columns.every(([first]) => Number.isInteger(first) && first > 0)) return;
  if (columns.length === 1 && present(columns[0]).every(Number.isInteger)) return;
  const outOfLine = columns.filter((column) => {
    const rest = present(column.subarray(1));
    const widest = rest.length < FEWEST_ROWS_TO_JUDGE ? 0 : largestMagnitude(gapsBetween(rest));
    return widest > 0 && Math.abs(column[0] - rest[0]) > OUT_OF_LINE * widest;
  });
  if (2 * outOfLine.length >= columns.length) throw new BadInput("likelyHeader", { row });
}
