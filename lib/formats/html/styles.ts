/**
 * The look of a legal text, shared by the app and by exported pages. It is a string so that a
 * standalone page can hold it, and each variable has a fallback for the same reason.
 */
export const documentStyles = `
.document {
  --margin: var(--label-margin, 3.75rem);
  --step: 1.75rem;
  --gone: var(--deleted, #a3271f);
  --new: var(--inserted, #15603a);
  --quiet: var(--muted, #566173);
  --rule: var(--line, #dce0e6);
  --frame: var(--sans, system-ui, sans-serif);
  font-family: var(--serif, Georgia, serif);
  font-size: var(--text-size, 1.0625rem);
  line-height: 1.55;
}
.document.prose, .text td, .text th { --margin: 0rem; }
.provision {
  position: relative;
  display: grid;
  grid-template-columns: [marker] var(--marker-margin, 0) [text] minmax(0, 1fr);
  scroll-margin-block: 5rem;
}
.redline { --marker-margin: 3.5rem; }
.entry { display: contents; }
.provision:target .entry > :is(.text, .sides) { background: var(--caution-wash, #fdf6e3); }
.entry > :is(.text, .sides) { grid-column: text; grid-row: 1; }
.text { display: flow-root; min-inline-size: 0; padding-inline-start: var(--margin); overflow-wrap: break-word; }
.redline .entry > .text, .sides {
  border-inline-start: 2px solid transparent;
  padding-inline-start: calc(var(--margin) + 0.75rem);
}
.sides { --margin: 0rem; display: grid; grid-template-columns: 1fr 1fr; gap: 1.5rem; }
.sides > .text { --margin: 2.75rem; font-size: 0.95em; }
.redline .entry > .marker + :is(.text, .sides) { border-inline-start-color: var(--ink, #1b2330); }
.redline .unknown .entry > :is(.text, .sides) { border-inline-start: 2px dotted var(--line-strong, #7f8a9b); }
.marker { user-select: none; font: 700 0.72rem/1.5 var(--frame); letter-spacing: 0.04em; white-space: nowrap; }
.entry > .marker { grid-area: 1 / marker; padding-block-start: 0.7rem; }
.entry:has(.text > :is(h2, h3, h4, h5, h6)) > .marker { padding-block-start: 1.45rem; }

.text p, .text pre { margin-block: 0.35rem; margin-inline: 0; }
.prose .text p { margin-block: 0 0.6rem; }
.prose .text > :last-child { margin-block-end: 0; }
.text :is(h2, h3, h4, h5, h6) { margin-block: 1.1rem 0.3rem; font: inherit; font-weight: 650; break-after: avoid; }
.text .attachment { margin-block-start: 2rem; font-size: 1.1em; text-align: center; }
.text .numbered { text-indent: calc(-1 * var(--margin)); }
.text .item { text-indent: calc(-1 * var(--step)); }
.text .lettered { padding-inline-start: var(--step); }
.text .label { display: inline-block; white-space: pre; text-indent: 0; font-variant-numeric: lining-nums; }
.text .numbered > .label { min-inline-size: calc(var(--margin) - 0.25em); }
.text .item > .label { min-inline-size: calc(var(--step) - 0.25em); }
${[1, 2, 3, 4, 5, 6].map((depth) => `.text .depth-${depth} { padding-inline-start: calc(${depth} * var(--step)); }`).join("\n")}
.text .in-quote { border-inline-start: 3px solid var(--rule); padding-inline-start: 1rem; }
.text .in-footnote { font-size: 0.875em; }
.provision.first-note, .provision:not(:has(.in-footnote)) + .provision:has(.in-footnote) {
  margin-block-start: 1.25rem;
  border-block-start: 1px solid var(--rule);
}
.text a { color: var(--accent, #17508f); text-decoration: underline dotted; text-underline-offset: 0.2em; }
.text .call { line-height: 0; }
.text .call a { padding-inline: 0.1em; text-decoration: none; }
.text .omission { color: var(--quiet); font: italic 0.9em var(--frame); }
.text img { max-inline-size: 100%; }
.text pre { white-space: pre-wrap; font-size: 0.85em; }
.text hr { border: 0; border-block-start: 1px solid var(--rule); }
.text math { font-family: "STIX Two Math", "Cambria Math", math; font-size: 1.04em; text-indent: 0; }
.text .formula { margin-block: 0.5rem; padding-block: 0.2rem; overflow: auto hidden; text-align: center; }
.text .formula > :is(ins, del) { display: inline-block; }

.text .table { position: relative; margin-block: 0.6rem; margin-inline-start: calc(-1 * var(--margin)); overflow-x: auto; }
.text table { min-inline-size: 100%; border-collapse: collapse; font: 0.875rem/1.35 var(--frame); }
.text :is(td, th) { padding: 0.1rem 0.5rem; border: 1px solid var(--line-strong, #7f8a9b); text-align: start; vertical-align: top; }
.text th { background: var(--desk, #f5f6f8); font-weight: 600; }
.text .center { text-align: center; }
.text .right { text-align: end; }

.text :is(ins, del) { text-decoration-thickness: 1px; }
.text del, .text :is(td, th).delete { color: var(--gone); background: var(--deleted-wash, #fcefed); }
.text ins, .text :is(td, th).insert { color: var(--new); background: var(--inserted-wash, #e9f6ee); }
.text ins { text-decoration-line: underline; text-underline-offset: 0.18em; }
.text :is(ins, del) a { color: inherit; }
.text del + ins { margin-inline-start: 0.15em; }
.text :is(ins, del).moved { color: var(--accent, #17508f); background: none; text-decoration-style: double; }
[dir="rtl"] .text :is(ins, del) { unicode-bidi: isolate; }
.text :is(ins, del).terms { color: inherit; background: none; text-decoration: none; }
.text del.terms { color: var(--quiet); }
.text del:not(.terms) math, .text del [data-changed] {
  color: var(--gone);
  background: linear-gradient(currentcolor 0 0) center / 100% 1px no-repeat var(--deleted-wash, #fcefed);
  print-color-adjust: exact;
}
.text ins:not(.terms) math, .text ins [data-changed] {
  color: var(--new);
  background: var(--inserted-wash, #e9f6ee);
  border-block-end: 1px solid;
}
.text :is(ins, del)::before, .text :is(ins, del)::after {
  position: absolute;
  inline-size: 1px;
  block-size: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}
.text ins::before { content: var(--insertStart); }
.text ins::after { content: var(--insertEnd); }
.text del::before { content: var(--deleteStart); }
.text del::after { content: var(--deleteEnd); }

.fold > summary {
  display: flex;
  align-items: baseline;
  padding-block: 0.45rem;
  color: var(--quiet);
  font: 0.9rem/1.4 var(--frame);
  cursor: pointer;
}
.fold > summary > .marker { flex: none; inline-size: calc(var(--marker-margin) + 0.875rem); }
.fold > summary::after { content: "+"; margin-inline-start: 0.6rem; color: var(--accent, #17508f); font-weight: 700; }
.fold[open] > summary::after { content: "−"; }

@media (max-width: 40rem) {
  .document { --margin: 0rem; --step: 1.4rem; font-size: 1rem; }
  .redline { --marker-margin: 2.5rem; }
  .sides { grid-template-columns: 1fr; gap: 0; }
  .sides > .text { --margin: 0rem; }
}
@media print {
  @page { margin: 18mm; }
  .document { font-size: 11pt; }
  .fold > summary::after { content: none; }
  .text tr, .text .formula { break-inside: avoid; }
  .text .table { overflow: visible; }
}
`;
