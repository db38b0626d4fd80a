/** Writes Arabic-Indic digits as 0 to 9. Every character keeps its place. */
export function withLatinDigits(text: string): string {
  return text.replace(/[٠-٩]/g, (digit) => String(digit.charCodeAt(0) - 0x660));
}
