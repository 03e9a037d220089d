import type { ICellData } from "@univerjs/core";
import type { FormulaDataModel } from "@univerjs/engine-formula";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import type { InputGrid } from "../cells/sheet";
import { indices } from "../engine/math/vector";
import { type FormulaCell, type Host, isRiskFormula, MOST_UNNARROWED_CELLS } from "../taskpane/host/host";
import { refusals } from "../taskpane/host/refusals";
import { type Area, areaAddress, freeSheetName, parseArea, reference, splitReference } from "../workbook/addresses";
import type { SheetPlan } from "../workbook/plan";
import { SheetCells } from "./sheet-cells";
import { toSheetData, valueCell } from "./sheet-data";

/** The workbench keeps its settings, like its cells, only until the page is closed. */
export class UniverHost implements Host {
  constructor(
    private readonly api: FUniver,
    private readonly formulas: FormulaDataModel,
    private settings: unknown,
  ) {}

  cellsOf(sheet: FWorksheet): SheetCells {
    return new SheetCells(sheet, this.formulas);
  }

  private get workbook(): FWorkbook {
    return this.api.getActiveWorkbook()!;
  }

  private find(text: string): { sheet: FWorksheet; area: Area } {
    const { sheet: name, cells } = splitReference(this.workbook.getDefinedName(text)?.getFormulaOrRefString() ?? text);
    const sheet = name === undefined ? this.workbook.getActiveSheet() : this.workbook.getSheetByName(name);
    const area = parseArea(cells);
    if (!sheet || !area) throw refusals.notFound(text);
    return {
      sheet,
      area: area.rows * area.columns > MOST_UNNARROWED_CELLS ? this.cellsOf(sheet).usedPart(area) : area,
    };
  }

  async locate(typed?: string): Promise<string> {
    const selected = this.workbook.getActiveSheet().getSelection()?.getActiveRangeList() ?? [];
    if (!typed && selected.length > 1) throw refusals.severalAreas();
    const { startRow = 0, startColumn = 0, endRow = 0, endColumn = 0 } = selected[0]?.getRange() ?? {};
    const selection = {
      row: startRow,
      column: startColumn,
      rows: endRow - startRow + 1,
      columns: endColumn - startColumn + 1,
    };
    const { sheet, area } = this.find(typed ?? areaAddress(selection));
    return reference(
      sheet.getSheetName(),
      !typed && area.rows * area.columns === 1 ? this.cellsOf(sheet).surroundingRegion(area) : area,
    );
  }

  async read(address: string): Promise<InputGrid> {
    const { sheet, area } = this.find(address);
    return this.cellsOf(sheet).values(area);
  }

  async select(address: string): Promise<void> {
    const { sheet, area } = this.find(address);
    sheet.activate().getRange(areaAddress(area)).activate();
  }

  private freeName(wanted: string): string {
    return freeSheetName(
      wanted,
      this.workbook.getSheets().map((sheet) => sheet.getSheetName()),
    );
  }

  async addSheet(wanted: string, plan: (name: string) => SheetPlan): Promise<string> {
    const name = this.freeName(wanted);
    this.workbook.insertSheet(name, { sheet: toSheetData({ ...plan(name), name }) }).activate();
    return name;
  }

  async listSheets(): Promise<{ names: string[]; active: string }> {
    return {
      names: this.workbook.getSheets().map((sheet) => sheet.getSheetName()),
      active: this.workbook.getActiveSheet().getSheetName(),
    };
  }

  async copyAsValues(source: string, wanted: string): Promise<string> {
    const sheet = this.workbook.getSheetByName(source);
    if (!sheet) throw refusals.notFound(source);
    const { rowCount, columnCount, columnData, rowData } = structuredClone(sheet.getSheet().getConfig());
    const { row, column, rows, columns } = this.cellsOf(sheet).usedPart({
      row: 0,
      column: 0,
      rows: rowCount,
      columns: columnCount,
    });
    const copyOf = (i: number, j: number): ICellData => ({
      ...valueCell(this.cellsOf(sheet).value(i, j) ?? ""),
      s: sheet.getSheet().getCellRaw(i, j)?.s,
    });
    const cellData = Object.fromEntries(
      indices(row + rows).map((i) => [i, Object.fromEntries(indices(column + columns).map((j) => [j, copyOf(i, j)]))]),
    );
    const name = this.freeName(wanted);
    this.workbook
      .insertSheet(name, { sheet: { name, rowCount, columnCount, columnData, rowData, cellData } })
      .activate();
    return name;
  }

  async findRiskFormulas(): Promise<FormulaCell[]> {
    const found: FormulaCell[] = [];
    for (const sheet of this.workbook.getSheets()) {
      sheet
        .getSheet()
        .getCellMatrix()
        .forValue((row, column, cell) => {
          const formula = cell?.f || (cell?.si && sheet.getRange(row, column).getFormula());
          if (!isRiskFormula(formula)) return;
          found.push({
            address: reference(sheet.getSheetName(), { row, column, rows: 1, columns: 1 }),
            formula,
            error: this.cellsOf(sheet).error(row, column),
          });
        });
    }
    return found;
  }

  loadSettings(): unknown {
    return this.settings;
  }

  async saveSettings(value: unknown): Promise<void> {
    this.settings = value;
  }

  private onCommand(pattern: RegExp, listener: () => void): () => void {
    const subscription = this.api.addEvent(this.api.Event.CommandExecuted, ({ id }) => pattern.test(id) && listener());
    return () => subscription.dispose();
  }

  onSelectionChange(listener: () => void): () => void {
    return this.onCommand(/set-selections|set-worksheet-active/, listener);
  }

  onDataChange(listener: () => void): () => void {
    return this.onCommand(/^sheet\.mutation\.|set-formula-calculation-result/, listener);
  }
}
