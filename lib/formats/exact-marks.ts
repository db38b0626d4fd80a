// A circular on paper shows changes by strike-through and underline, and its markers may be all that
// is left of lost marks. One that this product wrote has neither doubt, and says so in these ways.

/** A line of Markdown, which viewers do not show. */
export const exactMarksLine = "<!-- rop: only del and ins mark changes -->";

/** A custom property of a Word file. */
export const exactMarksProperty = ["rop.marks", "tracked"] as const;
