import type { InputGrid } from "../../cells/sheet";
import type { SheetPlan } from "../../workbook/plan";

export interface FormulaCell {
  /** With its sheet. */
  readonly address: string;
  readonly formula: string;
  /** Such as "#VALUE!", if the cell is in error. */
  readonly error?: string;
}

/** All that the pane asks of a spreadsheet. Office.js and the workbench each have an adapter. */
export interface Host {
  /** The most cells that a formula may refer to, where the host has such a limit. */
  readonly formulaCellLimit?: number;
  /**
   * The full address of a typed reference or name, or without one of the selection. One selected cell stands for the
   * table around it, and whole columns for their used part.
   */
  locate(typed?: string): Promise<string>;
  /** The values at a full address, a spill such as Sheet!B2#, or a defined name. */
  read(address: string): Promise<InputGrid>;
  select(address: string): Promise<void>;
  /** Carries out the plan on a new sheet, and returns the name that it got. `plan` is told that name. */
  addSheet(name: string, plan: (name: string) => SheetPlan): Promise<string>;
  listSheets(): Promise<{ names: string[]; active: string }>;
  /** Copies a sheet to a new one with values in place of formulas, and returns its name. */
  copyAsValues(sheet: string, name: string): Promise<string>;
  findRiskFormulas(): Promise<FormulaCell[]>;
  /** Whatever `saveSettings` stored in this workbook; null or undefined if nothing. */
  loadSettings(): unknown;
  saveSettings(value: unknown): Promise<void>;
  /** Both return a function that stops the listening. */
  onSelectionChange(listener: () => void): () => void;
  onDataChange(listener: () => void): () => void;
}

/** The spreadsheet refused. The message is already in the user's language. */
export class HostError extends Error {}

/** Also as Excel shows it where the add-in is not loaded. */
export function isRiskFormula(formula: unknown): formula is string {
  return (
    typeof formula === "string" &&
    formula.startsWith("=") &&
    /\bRISK\.[A-Z.]+\(|_xldudf_RISK_/i.test(formula.replace(/"[^"]*"/g, ""))
  );
}

/** A selection of more cells than this is narrowed to its used part. */
export const MOST_UNNARROWED_CELLS = 5_000;
