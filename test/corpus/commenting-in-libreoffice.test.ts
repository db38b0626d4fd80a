import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readWord } from "@/lib/formats/docx/read/read";
import { importWord } from "@/lib/services/submissions/import-word";
import { readOurSubmission } from "@/lib/services/submissions/our-submission";
import { useSample } from "../services/exports/sample";
import { circulated } from "../support/circulated";
import { actingAs } from "../support/people";
import { inserted } from "../support/word-source";
import { savedByLibreOffice } from "./libreoffice";

const { store, file } = useSample();

const after =
  "1 The Bureau examines it.\n\n2 It is published.[^10] Then it is kept.[^11]\n\n[^10]: Online.\n\n[^11]: For good.\n";
const formulas = String.raw`\frac{C}{I} = P_w - P_i + 10\log_{10}\left(\frac{B_w}{B_i}\right)
\left(\frac{C}{N}\right)_{\text{tot}} + 12{,}2
\sum_{i=1}^{n} 10^{-0.1 x_i}
\int_0^1 f(x)\,dx
\sqrt[3]{x^2+y^2} \le \sqrt{2}
\Delta T / T \geq 6\%
G(\varphi) = 29 - 25 \log \varphi \quad \text{for } 1^\circ \le \varphi < 20^\circ
\mathrm{epfd}_{\downarrow} = -160 \text{ dB(W/m}^2\text{)}
\begin{cases} a & \text{if } b \\ c & \text{else} \end{cases}
\begin{aligned} a &= b \\ c &= d \end{aligned}
\hat{x} + \bar{y} + \overline{ab} + \vec{v}
\lim_{x \to 0} \frac{\sin x}{x}
|a - b| \cdot c \times d \approx \pi
\left| \frac{a}{b} \right| + \left[ x \right] + \{ y \}
x' + y'' + n!
\theta_{\min} \pm \alpha_0
\operatorname{erfc}(x) + \arccos y
\dfrac{1}{2} \tfrac{a}{b}
\mathbf{A} \mathit{pfd} \infty
\binom{n}{k}
\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}
(C/I)_{adj} = C/I - I_a
a^{-1} * b \ne c
[0, 1) \cup (2, 3]
\max(a, b) - \min\{c, d\}
10^{\frac{x}{10}} \; \mu\text{s}
K = 12.2\ \mathrm{dB}`.split("\n");
const withFormulas = formulas
  .map((latex, at) => `${at + 1} The Bureau takes $${latex}$ here.\n\n$$\n${latex}\n$$`)
  .join("\n\n");
beforeAll(() =>
  circulated(store.database, [
    { rule: "7.1", after },
    { rule: "7.2", after: withFormulas },
  ]),
);

test.each([
  ["CCRR-1", "7.1", "en"],
  ["CCRR-1", "7.2", "en"],
  ["CCRR-901", "11.31", "fr"],
  ["CCRR-902", "11.32", "en"],
  ["CCRR-903", "9.27", "fr"],
  ["CCRR-903", "B3", "en"],
])(
  "%s, Rule %s in %s, saved by LibreOffice, gives the one edit and no other",
  async (id, rule, lang) => {
    const user = await actingAs(store.database, "administration", `T${rule.replace(".", "")}`);
    const parts = unzipSync((await file(`editable:${id}:${rule}`, { lang })).bytes);
    const edited = strToU8(strFromU8(parts["word/document.xml"]).replace("Bureau", "Secretariat"));
    const saved = savedByLibreOffice(zipSync({ ...parts, "word/document.xml": edited }));
    expect(await importWord(user, id, saved, async (bytes) => readWord(bytes))).toMatchObject({
      rule,
      guessed: false,
      warnings: [],
    });
    const { drafts } = await readOurSubmission(user, id);
    expect(drafts.map(({ comment }) => comment.proposedText)).toEqual([
      expect.stringContaining("Secretariat"),
    ]);
  },
);

test("a tracked change and an edited formula come through LibreOffice, with a warning on formulas", async () => {
  const user = await actingAs(store.database, "administration", "TRK");
  const parts = unzipSync((await file("editable:CCRR-1:7.2")).bytes);
  const body = strFromU8(parts["word/document.xml"])
    .replace("</w:p>", `${inserted(" Always.")}</w:p>`)
    .replace(">29<", ">32<");
  const saved = savedByLibreOffice(zipSync({ ...parts, "word/document.xml": strToU8(body) }));
  const { warnings } = await importWord(user, "CCRR-1", saved, async (bytes) => readWord(bytes));
  expect(warnings).toMatchObject([{ key: "word.warning.rewritten" }]);
  const { drafts } = await readOurSubmission(user, "CCRR-1");
  expect(drafts.map(({ comment }) => comment.proposedText)).toEqual([
    `1 The Bureau takes $${formulas[0]}$ here. Always.\n`,
    expect.stringMatching(/^7 .*=32-25/),
  ]);
});
