export type Attributes = Readonly<Record<string, string | number | false | undefined>>;

const entities = new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"],
  ['"', "&quot;"],
]);

const controlPictures = 0x2400;

/** XML cannot hold most control characters at all, so each shows as its picture: `␇`. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => {
    const code = character.charCodeAt(0);
    if ("\t\n\r".includes(character) || (code >= 0x7f && code <= 0x9f)) return `&#${code};`;
    return (
      entities.get(character) ?? String.fromCharCode(code < 32 ? controlPictures + code : 0xfffd)
    );
  });
}

/** `content` is XML. An attribute that is false or undefined is left out. */
export function element(name: string, attributes: Attributes = {}, content = ""): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) start += ` ${key}="${escapeXml(String(value))}"`;
  }
  return content ? `${start}>${content}</${name}>` : `${start}/>`;
}

export function xmlDocument(root: string, content: string, declared: Attributes): string {
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${element(root, declared, content)}`;
}
