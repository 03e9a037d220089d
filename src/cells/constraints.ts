import { BadInput } from "../engine/errors";
import type { Rule } from "../engine/portfolio/constraints";
import { LIMITS } from "./limits";
import { isMissingMark } from "./numbers";
import { RuleReader } from "./rules";
import { type Cell, rowsOf, type Sheet } from "./sheet";
import { fold, indexOfNames } from "./text";
import { toNumber } from "./values";

const HEADINGS = {
  asset: /^(assets?|names?|activos?|nombres?|ticker)$/,
  min: /^(min|minimum|minimo|lower)\.?$/,
  max: /^(max|maximum|maximo|upper)\.?$/,
};

/** A weight beyond this was meant as a percentage: "each <= 40" limits nothing, and would do so in silence. */
const LARGEST_WEIGHT = 10;

function tableRules(rows: readonly Cell[][], names: readonly string[]): Rule[] | undefined {
  const columnOf = (row: readonly Cell[], heading: RegExp): number =>
    row.findIndex((cell) => heading.test(fold(String(cell))));
  const top = rows.findIndex((row) => columnOf(row, HEADINGS.min) >= 0 || columnOf(row, HEADINGS.max) >= 0);
  if (top < 0) return undefined;
  const [nameAt, minAt, maxAt] = [
    Math.max(0, columnOf(rows[top], HEADINGS.asset)),
    columnOf(rows[top], HEADINGS.min),
    columnOf(rows[top], HEADINGS.max),
  ];
  const index = indexOfNames(names);
  return rows.slice(top + 1).flatMap((row): Rule[] => {
    const name = String(row[nameAt] ?? "");
    const [min, max] = [row[minAt], row[maxAt]].map((cell = null) =>
      cell === null || (isMissingMark(String(cell)) && !String(cell).startsWith("#"))
        ? undefined
        : toNumber(cell, name),
    );
    if (min === undefined && max === undefined) return [];
    const assets = /^(each|cada)$/.test(fold(name)) && !index.has(name) ? names.map((_, j) => j) : [index.find(name)];
    const text = [min, name, max].filter((part) => part !== undefined).join(" <= ");
    return [
      { text, bounds: assets.map((asset) => ({ asset, lower: min ?? -Infinity, upper: max ?? Infinity })), limits: [] },
    ];
  });
}

function textRules(rows: readonly Cell[][], names: readonly string[]): Rule[] {
  const cells = rows
    .flat()
    .filter((cell) => cell !== null)
    .map(String);
  if (cells.length > 1 && /^(rules?|constraints?|limits?|reglas?|restricci\w+|limites?):?$/.test(fold(cells[0])))
    cells.shift();
  // A ";" inside brackets is part of a name.
  const texts = cells
    .flatMap((cell) => cell.match(/(?:\[[^\]\n]{0,255}\]|[^;\n])+/g) ?? [])
    .map((text) => text.trim())
    .filter(Boolean);
  if (texts.length > LIMITS.rules) throw new BadInput("tooManyRules", { limit: LIMITS.rules });
  const reader = new RuleReader(names);
  return texts.map((text) => reader.read(text));
}

/** Rules as text, one a cell or joined by ";", or a table with the headers Asset, Min and Max. */
export function readRules(sheet: Sheet, names: readonly string[]): Rule[] {
  if (sheet.kinds.length > 10 * LIMITS.rules) throw new BadInput("tooManyRules", { limit: LIMITS.rules });
  if (sheet.texts.some((text) => text.length > LIMITS.optionCharacters))
    throw new BadInput("textTooLong", { limit: LIMITS.optionCharacters });
  const rows = rowsOf(sheet);
  const rules = tableRules(rows, names) ?? textRules(rows, names);
  const allowsShorts = rules.some((rule) => rule.bounds.some(({ lower }) => lower < 0 && lower > -Infinity));
  const isPercent = (bound: number): boolean => Number.isFinite(bound) && Math.abs(bound) >= LARGEST_WEIGHT;
  const suspect = allowsShorts
    ? undefined
    : rules.find((rule) =>
        [...rule.bounds, ...rule.limits].some(({ lower, upper }) => isPercent(lower) || isPercent(upper)),
      );
  if (suspect && !suspect.text.includes("%")) throw new BadInput("ruleInPercent", { rule: suspect.text });
  return rules;
}
