// The pane's texts and the functions' help. They stay out of functions.js, which needs only the messages.
import type { ErrorValues } from "../engine/errors";
import { help } from "./es/help";
import { pane } from "./es/pane";
import { currentLocale, fill, type Language } from "./index";

/** Translations by their English text. */
export const TEXTS: Record<Language, Readonly<Record<string, string>>> = { en: {}, es: { ...help, ...pane } };

/** An English text in the current language, with each value in place of its {name}. */
export function t(english: string, values: ErrorValues = {}): string {
  return fill(TEXTS[currentLocale().language][english] ?? english, values, String);
}
