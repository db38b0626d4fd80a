import temml from "temml";

/** LaTeX as MathML, within bounds on its macros and sizes. Throws where it cannot be typeset. */
export function typeset(latex: string, displayMode: boolean): string {
  return temml.renderToString(latex, {
    displayMode,
    throwOnError: true,
    maxExpand: 200,
    maxSize: [20, 400],
  });
}
