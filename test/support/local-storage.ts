/** Gives the test an empty `localStorage`. As in a browser, its keys are the items. */
export function emptyLocalStorage(): void {
  const items: Record<string, string> = {};
  const localStorage = Object.setPrototypeOf(items, {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: string) => (items[key] = value),
    removeItem: (key: string) => delete items[key],
  });
  Object.assign(globalThis, { localStorage });
}
