/**
 * Typst is written here only as calls of our own functions. What a user typed reaches it through
 * `literal` alone, and so is never parsed as markup, mathematics or code.
 */
export type Code = string;

const controlPictures = 0x2400;

/** A control character shows as its picture, as it does in Word: `␇`. */
export function literal(text: string): Code {
  const escaped = text.replace(/["\\\p{Cc}\p{Cs}\u2028\u2029]/gu, (character) => {
    if (character === '"' || character === "\\") return `\\${character}`;
    if ("\n\r\u2028\u2029".includes(character)) return "\\n";
    if (character === "\t") return "\u2003";
    const code = character.charCodeAt(0);
    return String.fromCharCode(code < 32 ? controlPictures + code : 0xfffd);
  });
  return `"${escaped}"`;
}

type Named = Readonly<Record<string, Code | number | boolean | undefined>>;

/** A named argument that is undefined is left out. */
export function call(name: string, named: Named, ...positional: Code[]): Code {
  const given = Object.entries(named).filter(([, value]) => value !== undefined);
  return `${name}(${[...given.map(([key, value]) => `${key}:${value}`), ...positional].join(",")})`;
}

export function sequence(pieces: readonly Code[]): Code {
  return `{[];${pieces.filter(Boolean).join("\n")}}`;
}

export function array(items: readonly Code[]): Code {
  return `(${items.map((item) => `${item},`).join("")})`;
}

export function points(length: number): Code {
  return `${length.toFixed(1)}pt`;
}
