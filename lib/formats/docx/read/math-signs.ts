function commands(list: string): Map<string, string> {
  const entries = list.trim().split(/\s+/);
  return new Map(entries.map((entry) => [entry[0], `\\${entry.slice(1)}`]));
}

const signs = new Map([
  ...commands(`
    αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa
    λlambda μmu µmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi
    χchi ψpsi ωomega ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega
    ±pm ∓mp ×times ÷div ·cdot ⋅cdot ∙cdot ∗ast ∘circ •bullet ⊕oplus ⊗otimes ∩cap ∪cup ∧wedge ∨vee
    ≤le ≥ge ≠ne ≈approx ≡equiv ≅cong ≃simeq ∼sim ∝propto ≪ll ≫gg ⩽leqslant ⩾geqslant ⊥perp
    ∥parallel ∣mid ∈in ∉notin ⊂subset ⊃supset ⊆subseteq ⊇supseteq ∅emptyset ∀forall ∃exists ¬neg
    →to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↑uparrow ↓downarrow
    ∞infty ∂partial ∇nabla ∠angle ℓell ℏhbar …ldots ⋯cdots ⋮vdots ⋱ddots †dagger
    ∑sum ∏prod ∐coprod ∫int ∬iint ∭iiint ∮oint ⋃bigcup ⋂bigcap ⋁bigvee ⋀bigwedge
    ⟨langle ⟩rangle 〈langle 〉rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ‖| \\backslash ~sim
    {{ }} %% ## && $$ __`),
  ["^", "\\text{\\textasciicircum}"],
  ["−", "-"],
  ["–", "-"],
  ["′", "'"],
  ["″", "''"],
  ["\u00a0", "~"],
  ["\u2009", "\\,"],
  ["\u2006", "\\,"],
  ["\u2005", "\\:"],
  ["\u2004", "\\;"],
  ["\u2003", "\\quad"],
  ["\u2001", "\\quad"],
]);

export const accents = commands(`
  \u0300grave \u0301acute \u0302hat ^hat \u0303tilde ~tilde \u0304bar \u0305bar ¯bar \u0306breve
  \u0307dot \u0308ddot \u030ccheck \u20d7vec →vec \u20d6overleftarrow \u20e1overleftrightarrow`);

export const mathAlphabets = new Map([
  ["double-struck", "\\mathbb"],
  ["script", "\\mathcal"],
  ["fraktur", "\\mathfrak"],
  ["sans-serif", "\\mathsf"],
  ["monospace", "\\mathtt"],
]);

export const functionNames = new Set(
  `arccos arcsin arctan arg cos cosh cot coth csc deg det dim exp gcd inf ker lg lim ln log max min
  sec sin sinh sup tan tanh`.split(/\s+/),
);

/** Joins pieces of LaTeX so that a command never runs into the letter after it. */
export function joinLatex(pieces: readonly string[]): string {
  const filled = pieces.filter(Boolean);
  const needsSpace = (piece: string, at: number): boolean =>
    at > 0 && /^[\p{L}\d]/u.test(piece) && /\\[a-zA-Z]+$/.test(filled[at - 1].slice(-30));
  return filled.map((piece, at) => (needsSpace(piece, at) ? ` ${piece}` : piece)).join("");
}

export function signsAsLatex(text: string): string {
  const visible = text.replace(/[\u200b\u2061-\u2064]/g, "");
  return joinLatex([...visible].map((sign) => signs.get(sign) ?? sign));
}

const inText = new Map([
  ["\\", "\\textbackslash{}"],
  ["^", "\\textasciicircum{}"],
  ["~", "\\textasciitilde{}"],
]);

export function wordsAsLatex(text: string): string {
  return `\\text{${text.replace(/[\\^~{}%#&$_]/g, (sign) => inText.get(sign) ?? `\\${sign}`)}}`;
}
