import type { Node } from "prosemirror-model";
import type { Container } from "@/lib/text/tree";

export function containersOf(node: Node): readonly Container[] {
  return (node.attrs.within as readonly Container[] | undefined) ?? [];
}

/** The sign of the footnote that a block belongs to. */
export function footnoteIn(within: readonly Container[] | undefined): string | undefined {
  return within?.find((container) => container.type === "footnote")?.name;
}

/** Opens what the previous block did not leave open, and carries on what it did. */
export function mended(previous: readonly Container[], within: readonly Container[]): Container[] {
  let opened = false;
  return within.map((container, depth) => {
    const above = previous.at(depth);
    const otherNote =
      container.type === "footnote" && above?.type === "footnote" && above.name !== container.name;
    opened ||= container.opens || above?.type !== container.type || otherNote;
    return opened || !above ? { ...container, opens: true } : { ...above, opens: false };
  });
}

function isContainer(value: Partial<Record<string, unknown>> | null): boolean {
  if (typeof value?.opens !== "boolean") return false;
  if (value.type === "item") return /^(?:-|\d{1,9}[.)])$/.test(String(value.bullet));
  return value.type === "quote" || (value.type === "footnote" && typeof value.name === "string");
}

/** Reads containers back from the page or the clipboard, where anything may have been put. */
export function readContainers(element: HTMLElement): readonly Container[] {
  try {
    const within: unknown = JSON.parse(element.dataset.within ?? "[]");
    return Array.isArray(within) && within.every(isContainer) ? within : [];
  } catch {
    return [];
  }
}

/** What the style sheet needs to indent a block and to hang its bullet or sign. */
export function containerAttributes(node: Node): Record<string, string> {
  const within = containersOf(node);
  if (within.length === 0) return {};
  const signs = within.flatMap((container) => {
    if (!container.opens || container.type === "quote") return [];
    return container.type === "footnote" ? container.name : container.bullet.replace("-", "–");
  });
  return {
    "data-within": JSON.stringify(within),
    "data-in": within.map((container) => container.type).join(" "),
    style: `--depth: ${within.filter((container) => container.type !== "footnote").length}`,
    ...(signs.length > 0 && { "data-sign": signs.join(" ") }),
  };
}
