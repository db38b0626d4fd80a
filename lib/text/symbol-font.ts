/** The Symbol font, from 0x20 and from 0xA0. It puts Greek and mathematics at Latin code points. */
const lower =
  " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
const upper =
  "\u00a0ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

/** The same characters also come in a private range, and then often with no font named. */
export function withoutSymbolFont(text: string, font = ""): string {
  if (/^["']?w(?:ing|eb)dings/i.test(font)) return text;
  const coded = /^["']?symbol\b/i.test(font)
    ? /[ -~\u00a0-\u00fe\uf020-\uf0fe]/g
    : /[\uf020-\uf0fe]/g;
  return text.replace(coded, (sign) => {
    const code = sign.charCodeAt(0) & 0xff;
    return (code < 0xa0 ? lower[code - 0x20] : upper[code - 0xa0]) ?? sign;
  });
}
