const entities: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => entities[character]);
}

type Attributes = Readonly<Record<string, string | number | false | undefined>>;

/** `content` is HTML already. Attributes are escaped here, and empty ones left out. */
export function htmlElement(name: string, attributes: Attributes, content?: string): string {
  let html = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value || (key === "alt" && value === "")) html += ` ${key}="${escapeHtml(String(value))}"`;
  }
  return content === undefined ? `${html}>` : `${html}>${content}</${name}>`;
}
