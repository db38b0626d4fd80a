import temml from "temml";

/** Typesets a formula into an element. If it cannot, it shows the source and returns why. */
export function typesetInto(
  latex: string,
  element: HTMLElement,
  ownLine: boolean,
): string | undefined {
  try {
    temml.render(latex, element, { displayMode: ownLine, throwOnError: true, maxSize: [20, 200] });
    delete element.dataset.unreadable;
    return undefined;
  } catch (error) {
    element.textContent = latex;
    element.dataset.unreadable = "";
    return error instanceof Error ? error.message.trim() : String(error);
  }
}
