/** The Latin letter of a shortcut. On an Arabic or Russian keyboard, that of the key's place. */
export function shortcutLetter({ key, code }: KeyboardEvent): string {
  return (/^[ -~]+$/.test(key) ? key : code.replace(/^Key/, "")).toLowerCase();
}
