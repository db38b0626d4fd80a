/** The Symbol font, from 0x20 and from 0xA0. It puts Greek and mathematics at Latin code points. */
const lower =
  " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
const upper =
  "\u00a0ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

/** Word also gives these characters in a private range, from U+F020. */
export function fromSymbolFont(text: string): string {
  return text.replace(/[ -~\u00a0-\u00fe\uf020-\uf0fe]/g, (sign) => {
    const code = sign.charCodeAt(0) & 0xff;
    return (code < 0xa0 ? lower[code - 0x20] : upper[code - 0xa0]) ?? sign;
  });
}
