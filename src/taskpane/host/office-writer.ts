// Carries out a SheetPlan through Office.js.
import type { OutputCell } from "../../cells/results";
import { type Area, areaAddress, cellAddress, columnLetters } from "../../workbook/addresses";
import { areaOf, type Block, type ChartPlan, columnWidths, PALETTE, type SheetPlan } from "../../workbook/plan";

/** Excel on the web refuses a request above 5 MB, so ranges are read and written in slices of this many cells. */
const CELLS_PER_REQUEST = 50_000;
const POINTS_PER_CHARACTER = 6;
const CHART_TYPES = { curve: "XYScatterLines", lines: "XYScatterLinesNoMarkers", columns: "ColumnClustered" } as const;

export function slicesOf(area: Area): Area[] {
  const step = Math.max(1, Math.floor(CELLS_PER_REQUEST / area.columns));
  return Array.from({ length: Math.ceil(area.rows / step) }, (_, k) => ({
    ...area,
    row: area.row + k * step,
    rows: Math.min(step, area.rows - k * step),
  }));
}

/** Excel takes a value as if it were typed. The apostrophe keeps "=1+1" or "1/2" the text that it is. */
const asTyped = (cell: OutputCell): OutputCell => (typeof cell === "string" && cell !== "" ? `'${cell}` : cell);

async function writeBlock(sheet: Excel.Worksheet, block: Block): Promise<void> {
  const area = areaOf(block);
  const slices = slicesOf(area);
  for (const slice of slices) {
    const range = sheet.getRange(areaAddress(slice));
    const [start, end] = [slice.row - area.row, slice.row - area.row + slice.rows];
    range.numberFormat = block.formats.slice(start, end);
    if (!block.formula) range.values = block.grid.slice(start, end).map((row) => row.map(asTyped));
    if (slices.length > 1) await sheet.context.sync();
  }
  if (block.formula) sheet.getRange(cellAddress(area.row, area.column)).formulas = [[block.formula]];
  if (block.style === "plain") return;
  const { format } = sheet.getRange(areaAddress({ ...area, rows: 1 }));
  if (block.style === "note") format.font.color = PALETTE.note;
  else format.font.bold = true;
  if (block.style === "title") [format.font.size, format.font.color] = [14, PALETTE.title];
  if (block.style !== "table") return;
  format.fill.color = PALETTE.headerFill;
  if (area.columns > 1)
    sheet.getRange(
      areaAddress({ ...area, rows: 1, column: area.column + 1, columns: area.columns - 1 }),
    ).format.horizontalAlignment = "Right";
}

function addChart(sheet: Excel.Worksheet, { kind, title, x, series, at }: ChartPlan): void {
  const rangeOf = (area: Area): Excel.Range => sheet.getRange(areaAddress(area));
  // The formulas may not have spilled yet, and Excel guesses series from what it sees. So each is set by hand.
  const chart = sheet.charts.add(CHART_TYPES[kind], rangeOf(series[0].values), "Columns");
  series.forEach(({ name, values }, k) => {
    const line = k === 0 ? chart.series.getItemAt(0) : chart.series.add(name);
    line.name = name;
    line.setValues(rangeOf(values));
    line.setXAxisValues(rangeOf(x));
  });
  chart.title.text = title;
  chart.legend.visible = series.length > 1;
  chart.setPosition(cellAddress(at.row, at.column), cellAddress(at.row + at.rows - 1, at.column + at.columns - 1));
}

export async function writePlan(sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  columnWidths(plan).forEach((width, column) => {
    sheet.getRange(`${columnLetters(column)}:${columnLetters(column)}`).format.columnWidth =
      width * POINTS_PER_CHARACTER;
  });
  for (const block of plan.blocks) await writeBlock(sheet, block);
  await sheet.context.sync();
  for (const chart of plan.charts) addChart(sheet, chart);
  if (plan.onePage) {
    sheet.pageLayout.setPrintArea(areaAddress(plan.onePage));
    sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 1 };
  }
}
