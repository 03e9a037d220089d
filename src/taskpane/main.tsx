// The entry point of taskpane.js, in Excel.
import { type Locale, localeOf, setLocale } from "../locale";
import { t } from "../locale/texts";
import { mountPane, type ThemeName } from "./app";
import { OfficeHost } from "./host/office";
import { isExcelOnTheWeb } from "./host/platform";

/** Office's language gives the texts. Excel's own separators, which a user may set apart, give the numbers. */
async function officeLocale(): Promise<Locale> {
  const locale = localeOf(Office.context.displayLanguage);
  try {
    return await Excel.run(async (context) => {
      const application = context.application.load(["decimalSeparator", "thousandsSeparator"]);
      await context.sync();
      return { ...locale, decimal: application.decimalSeparator, thousands: application.thousandsSeparator };
    });
  } catch {
    // Older versions do not tell them, and none does while a cell is being edited.
    return locale;
  }
}

function officeTheme(): ThemeName {
  if (matchMedia("(forced-colors: active)").matches && matchMedia("(prefers-color-scheme: dark)").matches)
    return "contrast";
  const theme = Office.context.officeTheme as Office.OfficeTheme | undefined;
  return (theme?.isDarkTheme ?? /^#[0-6]/.test(theme?.bodyBackgroundColor ?? "")) ? "dark" : "light";
}

async function open(container: HTMLElement): Promise<void> {
  const ready = typeof Office === "undefined" ? undefined : await Office.onReady();
  const locale = ready?.host ? await officeLocale() : localeOf(navigator.language);
  setLocale(locale);
  document.documentElement.lang = locale.language;
  if (ready?.host) mountPane(container, new OfficeHost(isExcelOnTheWeb()), officeTheme());
  else
    container.textContent = t(
      "This page is Cuantil's task pane. Open it from Excel's Home tab. It needs a connection to load Office.js.",
    );
}

void open(document.getElementById("pane")!);
