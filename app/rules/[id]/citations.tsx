import type { ReactNode } from "react";
import { rulePath } from "@/app/paths";
import type { Query } from "@/app/server/define-page";
import { anchorOf } from "@/lib/formats/html/setting";
import type { Translate } from "@/lib/messages/translator";
import { addressCited, addressesCited } from "@/lib/text/citations/citation";
import { linkCitations } from "@/lib/text/citations/link";
import { provisionsOf } from "@/lib/text/provisions";
import type { Tree } from "@/lib/text/tree";

/** Links the citations of these other Rules, and of the text's own paragraphs. */
export function withLinks(
  tree: Tree,
  rules: readonly string[],
  { on, lang }: Query,
  scope?: string,
): Tree {
  const addresses = provisionsOf(tree).map(({ address }) => address);
  return linkCitations(tree, (citation, block) => {
    const isParagraph = citation.kind === "paragraph";
    if (citation.rule && rules.includes(citation.rule)) {
      return (
        rulePath(citation.rule, { on, lang }) +
        (isParagraph ? `#${anchorOf(addressCited(citation))}` : "")
      );
    }
    if (!isParagraph || citation.of || citation.rule) return undefined;
    const address = addressesCited(citation, addresses[block]).find((each) =>
      addresses.includes(each),
    );
    return address && `#${anchorOf(address, scope)}`;
  });
}

interface Props {
  readonly rules: readonly string[];
  readonly query: Query;
  readonly translate: Translate;
}

export function CitedBy({ rules, query: { on, lang }, translate }: Props): ReactNode {
  return (
    <section className="card stack tight screen-only">
      <h2>{translate("rulebook.citedBy")}</h2>
      <p className="actions small">
        {rules.length === 0 && <span className="muted">{translate("rulebook.notCited")}</span>}
        {rules.map((rule) => (
          <a key={rule} href={rulePath(rule, { on, lang })}>
            {translate("terms.rule", { rule })}
          </a>
        ))}
      </p>
    </section>
  );
}
