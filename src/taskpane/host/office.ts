import { LIMITS } from "../../cells/limits";
import type { InputGrid } from "../../cells/sheet";
import { type Area, areaAddress, freeSheetName, parseArea, reference, splitReference } from "../../workbook/addresses";
import type { SheetPlan } from "../../workbook/plan";
import { type FormulaCell, type Host, HostError, isRiskFormula, MOST_UNNARROWED_CELLS } from "./host";
import { slicesOf, writePlan } from "./office-writer";
import { refusals } from "./refusals";

const SETTINGS_KEY = "cuantil";
/** Excel on the web is believed to give #CALC! for a custom function that refers to more cells than this. */
const WEB_CELL_LIMIT = 10_000;
const EXTENT = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

const areaOf = (range: Excel.Range): Area => ({
  row: range.rowIndex,
  column: range.columnIndex,
  rows: range.rowCount,
  columns: range.columnCount,
});

/** Runs a batch, and words Excel's refusals. `address` is what a "not found" speaks of. */
async function batch<T>(work: (context: Excel.RequestContext) => Promise<T>, address?: string): Promise<T> {
  try {
    return await Excel.run(work);
  } catch (error) {
    if (error instanceof HostError) throw error;
    const { code, message } = error as OfficeExtension.Error;
    if (code === "InvalidOperationInCellEditMode") throw refusals.editing();
    if (code === "AccessDenied") throw refusals.protectedSheet();
    if (code === "InvalidSelection") throw refusals.notCells();
    if (address && ["ItemNotFound", "InvalidArgument", "InvalidReference"].includes(code))
      throw refusals.notFound(address);
    throw refusals.other(message);
  }
}

function rangeAt({ workbook }: Excel.RequestContext, text: string): Excel.Range {
  const { sheet, cells } = splitReference(text);
  const isSpill = cells.endsWith("#");
  const name = isSpill ? cells.slice(0, -1) : cells;
  if (!sheet && !parseArea(name)) return workbook.names.getItem(name).getRange();
  const range = (sheet ? workbook.worksheets.getItem(sheet) : workbook.worksheets.getActiveWorksheet()).getRange(name);
  return isSpill ? range.getSpillingToRange() : range;
}

async function selectedRange(context: Excel.RequestContext): Promise<Excel.Range> {
  // getSelectedRange throws, with no useful message, where several areas are selected.
  const areas = context.workbook.getSelectedRanges().load("areaCount");
  await context.sync();
  if (areas.areaCount > 1) throw refusals.severalAreas();
  const range = context.workbook.getSelectedRange().load(EXTENT);
  await context.sync();
  return range.rowCount * range.columnCount === 1 ? range.getSurroundingRegion() : range;
}

/** Whole columns have no values to read, so a large range is narrowed to the part that is used. */
async function extentOf(range: Excel.Range): Promise<{ sheet: Excel.Worksheet; area: Area }> {
  const [sheet, used] = [range.worksheet.load("name"), range.getUsedRangeOrNullObject(true).load(EXTENT)];
  await range.load(EXTENT).context.sync();
  if (range.rowCount * range.columnCount <= MOST_UNNARROWED_CELLS) return { sheet, area: areaOf(range) };
  if (used.isNullObject) throw refusals.empty();
  if (used.rowCount * used.columnCount > LIMITS.cells) throw refusals.tooLarge();
  return { sheet, area: areaOf(used) };
}

/** Adds a sheet and fills it. If that fails, the sheet is taken away again, so that no half-written one is left. */
function onNewSheet(wanted: string, fill: (sheet: Excel.Worksheet, name: string) => Promise<void>): Promise<string> {
  return batch(async (context) => {
    const { worksheets, protection } = context.workbook;
    worksheets.load("items/name");
    await protection.load("protected").context.sync();
    if (protection.protected) throw refusals.protectedWorkbook();
    const name = freeSheetName(
      wanted,
      worksheets.items.map((sheet) => sheet.name),
    );
    const sheet = worksheets.add(name);
    await context.sync();
    try {
      await fill(sheet, name);
      sheet.activate();
      await context.sync();
      return name;
    } catch (error) {
      await Excel.run(async (cleanUp) => cleanUp.workbook.worksheets.getItem(name).delete()).catch(() => undefined);
      throw error;
    }
  });
}

async function riskFormulasOf(sheet: Excel.Worksheet): Promise<FormulaCell[]> {
  const used = sheet.getUsedRangeOrNullObject(true).load(EXTENT);
  await sheet.context.sync();
  const found: FormulaCell[] = [];
  for (const slice of used.isNullObject ? [] : slicesOf(areaOf(used))) {
    const range = sheet.getRange(areaAddress(slice)).load(["formulas", "values", "valueTypes"]);
    await sheet.context.sync();
    range.formulas.forEach((row, i) =>
      row.forEach((formula, j) => {
        // A text that only looks like a formula is its own value.
        if (!isRiskFormula(formula) || range.values[i][j] === formula) return;
        const address = reference(sheet.name, { row: slice.row + i, column: slice.column + j, rows: 1, columns: 1 });
        found.push({ address, formula, error: range.valueTypes[i][j] === "Error" ? range.values[i][j] : undefined });
      }),
    );
  }
  return found;
}

export class OfficeHost implements Host {
  readonly formulaCellLimit?: number;

  constructor(isWeb: boolean) {
    this.formulaCellLimit = isWeb ? WEB_CELL_LIMIT : undefined;
  }

  locate(typed?: string): Promise<string> {
    return batch(async (context) => {
      const { sheet, area } = await extentOf(typed ? rangeAt(context, typed) : await selectedRange(context));
      return reference(sheet.name, area);
    }, typed);
  }

  read(address: string): Promise<InputGrid> {
    return batch(async (context) => {
      const { sheet, area } = await extentOf(rangeAt(context, address));
      const slices: InputGrid[] = [];
      for (const slice of slicesOf(area)) {
        const range = sheet.getRange(areaAddress(slice)).load("values");
        await context.sync();
        slices.push(range.values);
      }
      return slices.flat();
    }, address);
  }

  select(address: string): Promise<void> {
    return batch(async (context) => {
      const range = rangeAt(context, address);
      range.worksheet.activate();
      range.select();
    }, address);
  }

  addSheet(name: string, plan: (name: string) => SheetPlan): Promise<string> {
    return onNewSheet(name, (sheet, given) => writePlan(sheet, plan(given)));
  }

  listSheets(): Promise<{ names: string[]; active: string }> {
    return batch(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      const active = sheets.getActiveWorksheet().load("name");
      await context.sync();
      return { names: sheets.items.map((sheet) => sheet.name), active: active.name };
    });
  }

  /** Pastes into a new sheet. A copy of the sheet itself would inherit its protection, and run its formulas again. */
  copyAsValues(source: string, name: string): Promise<string> {
    return onNewSheet(name, async (copy) => {
      const used = copy.context.workbook.worksheets.getItem(source).getUsedRangeOrNullObject().load(EXTENT);
      await copy.context.sync();
      if (used.isNullObject) throw refusals.empty();
      const target = copy.getRange(areaAddress(areaOf(used)));
      const widths = Array.from({ length: Math.min(used.columnCount, 200) }, (_, j) =>
        used.getColumn(j).format.load("columnWidth"),
      );
      target.copyFrom(used, "Values");
      target.copyFrom(used, "Formats");
      await copy.context.sync();
      widths.forEach(({ columnWidth }, j) => (target.getColumn(j).format.columnWidth = columnWidth));
    });
  }

  findRiskFormulas(): Promise<FormulaCell[]> {
    return batch(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      const found: FormulaCell[][] = [];
      for (const sheet of sheets.items) found.push(await riskFormulasOf(sheet));
      return found.flat();
    });
  }

  loadSettings(): unknown {
    return Office.context.document.settings.get(SETTINGS_KEY);
  }

  saveSettings(value: unknown): Promise<void> {
    const { settings } = Office.context.document;
    settings.set(SETTINGS_KEY, value);
    return new Promise((resolve, reject) =>
      settings.saveAsync(({ error }) => (error ? reject(refusals.notSaved()) : resolve())),
    );
  }

  onSelectionChange(listener: () => void): () => void {
    const [{ document }, event] = [Office.context, Office.EventType.DocumentSelectionChanged];
    document.addHandlerAsync(event, listener);
    return () => document.removeHandlerAsync(event, { handler: listener });
  }

  onDataChange(listener: () => void): () => void {
    let listening = true;
    const notify = async (): Promise<void> => (listening ? listener() : undefined);
    // Without these events the pane still works, and reads the sheet again whenever a range or a view is chosen.
    Excel.run({ delayForCellEdit: true }, async ({ workbook }) => {
      workbook.worksheets.onChanged.add(notify);
      workbook.worksheets.onCalculated.add(notify);
    }).catch(() => undefined);
    return () => (listening = false);
  }
}
