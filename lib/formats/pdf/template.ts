import type { Code } from "./typst";

/** In points. The tab stops are those of ITU's Word template. */
export const measures = {
  line: 453,
  size: 11.5,
  tableSize: 9.5,
  noteSize: 9.5,
  tab: 40,
  step: 22,
  gutter: 45,
  frame: 10,
  cellInset: 4,
} as const;

/** The house style, as the functions that a document calls. */
export const template: Code = String.raw`
#let accent = rgb("#17457a")
#let grey = luma(85)
#let inks = (insert: rgb("#0b4da2"), delete: rgb("#a3201d"), move: rgb("#17652f"))
#let symbols = ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono")
#let scripts = ("Noto Naskh Arabic", "Noto Sans S Chinese")
#let gutter = ${measures.gutter}pt

#let in-language(language, body) = {
  let latin = if language == "zh" { (name: "Tinos", covers: "latin-in-cjk") } else { "Tinos" }
  set text(lang: language, font: (latin, ..scripts, ..symbols))
  let tall = language in ("ar", "zh")
  set par(leading: if tall { 0.95em } else { 0.55em }, spacing: if tall { 1.45em } else { 1.1em })
  set underline(offset: if language == "ar" { 0.42em } else if tall { 0.22em } else { 0.16em })
  set strike(offset: if language == "zh" { -0.35em } else { -0.25em })
  body
}

#let mono = text.with(font: ("DejaVu Sans Mono", ..scripts, ..symbols), size: 0.82em)
#let faint = text.with(fill: grey)
#let tag(body) = box(faint(size: 8pt, weight: "regular", dir: ltr, body))
#let inserted(ink, body) = text(fill: ink, underline(body))
#let deleted(ink, body) = text(fill: ink, strike(body))
#let crossed(body) = math.cancel(length: 100%, stroke: 0.7pt, body)
#let sign(character) = [#symbol(character)]
#let align-point = $&$.body

#let fit(body) = layout(room => {
  let size = measure(body)
  let ratio = calc.min(1, room.width / calc.max(size.width, 1pt), 560pt / calc.max(size.height, 1pt))
  if ratio < 1 { scale(ratio * 100%, reflow: true, box(width: size.width, body)) } else { body }
})

#let picture(place, description, change: none) = box(layout(room => {
  let path = "/image-" + str(place)
  let size = measure(image(path))
  let width = calc.min(size.width * 0.75, room.width, size.width * (560pt / size.height))
  let height = size.height * (width / size.width)
  box(stroke: if change == "insert" { (bottom: 1.5pt + inks.insert) }, outset: (bottom: 2pt), {
    image(path, width: width, alt: description)
    if change == "delete" {
      std.place(top + left, line(start: (0pt, height), end: (width, 0pt), stroke: 1.5pt + inks.delete))
    }
  })
}))

#let tabbed(stop, label) = context {
  label
  h(calc.max(stop - measure(label).width, 0.5 * text.size))
}

#let bookmarked(level, name, body) = {
  show heading: set text(size: ${measures.size}pt, weight: "regular")
  show heading: _ => body
  heading(level: level, name)
}

#let title(body, size: 1em, above: 1.5em, below: auto, centred: false) = block(
  width: 100%, sticky: true, above: above, below: below,
  {
    set par(justify: false)
    set text(size: size, weight: "bold")
    if centred { align(center, body) } else { body }
  },
)

// A grid moves to the next page as a whole, so that a marker is never left behind its text.
#let margined(marker, body, bar: true, framed: false, sticky: false, above: auto) = {
  let cells = context grid(
    columns: (gutter - 8pt, 8pt, 1fr, if framed { 0pt } else { gutter }),
    ..if bar { (grid.vline(x: 1, stroke: 0.9pt),) },
    pad(top: 0.7 * text.size - 5.6pt, par(justify: false, text(size: 8pt, weight: "bold", dir: ltr, marker))),
    none, body, none,
  )
  block(sticky: sticky, above: above, pad(x: if framed { 0pt } else { -gutter }, cells))
}

#let note(mark, body) = footnote(numbering: _ => mark, body)

#let ruled(size, ..cells) = block(width: 100%, above: 1.1em, below: 1.2em, {
  set text(size: size)
  set par(justify: false)
  table(stroke: 0.5pt, inset: (x: ${measures.cellInset}pt, top: 5pt, bottom: 6.5pt), ..cells)
})

#let facts(..cells) = block(above: 1.2em, below: 1.5em, {
  set par(justify: false)
  grid(columns: (auto, 1fr), column-gutter: 1.4em, row-gutter: 0.85em, ..cells)
})

#let caveat(body) = block(width: 100%, fill: luma(243), stroke: 0.5pt + grey, inset: 7pt, text(size: 0.9em, body))

#let framed(name, body, response: false) = block(
  width: 100%, inset: (x: ${measures.frame}pt, y: 8pt), above: 1.1em, below: 1.1em,
  fill: if response { white } else { rgb("#f3f6fa") },
  stroke: 0.5pt + if response { grey } else { accent.lighten(50%) },
  {
    set text(size: 10.5pt)
    title(text(fill: accent, name), size: 0.92em)
    body
  },
)

#let letterhead(issuer, reference, date, addressee, subject) = block(below: 2em, {
  set par(justify: false)
  block(below: 9pt, text(size: 17pt, weight: "bold", fill: accent, issuer))
  line(length: 100%, stroke: 1pt + accent)
  block(above: 1.4em, grid(
    columns: (1fr, auto), column-gutter: 2em, align: (start, end), strong(reference), date,
  ))
  if addressee != none { block(above: 2.6em, strong(addressee)) }
  if subject != none { block(above: 2.2em, grid(columns: (auto, 1fr), column-gutter: 1.2em, ..subject.map(strong))) }
})

#let publication(body, name: "", author: "", language: "en", head: none, notes: (), lettered: false, pages-before: 0) = {
  set document(title: name, author: author)
  set text(size: ${measures.size}pt, top-edge: 0.7em, fallback: false, hyphenate: false, overhang: false)
  set par(justify: true)
  set underline(stroke: 0.6pt, evade: false)
  set strike(stroke: 0.6pt)
  set super(typographic: false, size: 0.7em)
  set sub(typographic: false, size: 0.7em)
  show math.equation: set text(font: ("New Computer Modern Math", "Tinos", ..scripts), dir: ltr)
  set footnote.entry(separator: line(length: 30%, stroke: 0.5pt), gap: 0.75em, clearance: 1.4em)
  show footnote.entry: set text(size: ${measures.noteSize}pt)
  show footnote.entry: entry => entry.note.body
  show: in-language.with(language)
  set page(paper: "a4", margin: (x: 71pt, top: 85pt, bottom: 68pt), header: context {
    set text(size: 9pt, fill: grey)
    set par(justify: false, spacing: 0.6em)
    let number = pages-before + here().page()
    if not lettered or number > 1 {
      grid(columns: (1fr, auto), column-gutter: 2em, head, str(number))
      line(length: 100%, stroke: 0.4pt + grey)
    }
    for each in notes { emph(each) }
  })
  body
}
`;
