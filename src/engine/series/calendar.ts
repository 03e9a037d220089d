const DAY_MS = 86_400_000;
/** The Excel serial of 1 January 1970. */
const UNIX_EPOCH = 25_569;

/** The Excel serial of a day, or NaN if the calendar has no such day. */
export function toSerial(year: number, month: number, day: number): number {
  if (!(year >= 1900 && year <= 2200 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return time < Date.UTC(year, month, 1) ? time / DAY_MS + UNIX_EPOCH : NaN;
}

export function toDate(serial: number): Date {
  return new Date(Math.round((serial - UNIX_EPOCH) * DAY_MS));
}

export function toIsoDate(serial: number): string {
  return toDate(serial).toISOString().slice(0, 10);
}

/** Months since the year 0. */
export function monthNumber(serial: number): number {
  const date = toDate(serial);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
}

/** Weeks run from Monday to Sunday. Serial 2 is a Monday. */
export function weekNumber(serial: number): number {
  return Math.floor((serial - 2) / 7);
}
