import type { ReactNode } from "react";
import { MarkerTag } from "@/app/components/document/marker-tag";
import { revisionAnchor } from "@/app/paths";
import type { Translate } from "@/lib/messages/translator";
import type { RevisionView } from "@/lib/records/revision-view";

interface Props {
  readonly revisions: readonly RevisionView[];
  readonly translate: Translate;
}

export function Contents({ revisions, translate }: Props): ReactNode {
  return (
    <nav className="card stack tight screen-only" aria-labelledby="contents">
      <h2 id="contents">{translate("circulars.annexes")}</h2>
      {revisions.length === 0 && <p className="muted">{translate("circulars.noDrafts")}</p>}
      <ol className="rows small">
        {revisions.map(({ rule, annex, marker, title, language }) => (
          <li key={rule}>
            <p className="actions apart">
              <span>
                <MarkerTag marker={marker} translate={translate} />{" "}
                <a href={`#${revisionAnchor(rule)}`}>{translate("terms.rule", { rule })}</a>
              </span>
              <span className="muted">{translate("terms.annex", { number: annex })}</span>
            </p>
            <p className="muted" lang={language} dir="auto">
              {title}
            </p>
          </li>
        ))}
      </ol>
    </nav>
  );
}
