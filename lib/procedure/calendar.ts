const millisecondsPerDay = 86_400_000;

/** The calendar date of an instant, in UTC. */
export function dateOf(instant: Date): string {
  return instant.toISOString().slice(0, 10);
}

export function isDate(text: string): boolean {
  const time = Date.parse(text);
  return /^\d{4}-\d{2}-\d{2}$/.test(text) && !Number.isNaN(time) && dateOf(new Date(time)) === text;
}

export function addDays(date: string, days: number): string {
  return dateOf(new Date(Date.parse(date) + days * millisecondsPerDay));
}

export function daysBetween(start: string, end: string): number {
  return Math.round((Date.parse(end) - Date.parse(start)) / millisecondsPerDay);
}
