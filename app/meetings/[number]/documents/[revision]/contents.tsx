import type { ReactNode } from "react";
import styles from "@/app/components/board/board.module.css";
import { MarkerTag } from "@/app/components/document/marker-tag";
import { revisionAnchor } from "@/app/paths";
import type { Translate } from "@/lib/messages/translator";
import type { PartHeading } from "@/lib/records/document-part";
import type { ListedRule } from "@/lib/services/meetings/read-part";
import { addressInWords } from "@/lib/text/address-words";

/** With no number, the address of the table of contents. */
export type PathOfPart = (part?: number) => string;

/** `§ 2.1 – § 2.4`, or `Late comments · § 3 (continued)`. */
function partName(
  { kind, range }: PartHeading,
  previous: PartHeading,
  translate: Translate,
): string {
  const places = [...new Set(range)]
    .map((each) => (each === null ? translate("terms.wholeRule") : addressInWords(each, translate)))
    .join(" – ");
  const continues = previous.kind === kind && previous.range?.[1] === range?.[0];
  const name = continues ? translate("papers.continued", { places }) : places;
  return kind === "late" ? `${translate("board.late")} · ${name}` : name;
}

interface Props {
  readonly rules: readonly ListedRule[];
  /** The Rules follow on the same page. */
  readonly isWhole: boolean;
  readonly pathOf: PathOfPart;
  readonly translate: Translate;
}

export function DocumentContents({ rules, isWhole, pathOf, translate }: Props): ReactNode {
  return (
    <nav className="card stack" aria-labelledby="contents">
      <h2 id="contents">{translate("papers.contents")}</h2>
      <ol className="rows">
        {rules.map(({ circular, annex, rule, marker, title, language, parts }) => {
          const [first, ...further] = parts;
          const count = parts.reduce((sum, part) => sum + part.count, 0);
          return (
            <li key={first.number} className="stack tight">
              <div>
                <h3>
                  <MarkerTag marker={marker} translate={translate} />{" "}
                  <a href={isWhole ? `#${revisionAnchor(rule)}` : pathOf(first.number)}>
                    {translate("terms.rule", { rule })}
                  </a>{" "}
                  <bdi lang={language}>{title}</bdi>
                </h3>
                <p className="hint">
                  <bdi>{circular}</bdi> · {translate("terms.annex", { number: annex })} ·{" "}
                  {translate("board.commentCount", { count })}
                </p>
              </div>
              {further.length > 0 && (
                <ol className={styles.parts}>
                  {further.map((part, index) => (
                    <li key={part.number}>
                      <a href={pathOf(part.number)}>{partName(part, parts[index], translate)}</a>
                    </li>
                  ))}
                </ol>
              )}
            </li>
          );
        })}
      </ol>
    </nav>
  );
}

interface Links extends Pick<Props, "pathOf" | "translate"> {
  readonly part: number;
  readonly parts: number;
}

export function PartLinks({ part, parts, pathOf, translate }: Links): ReactNode {
  return (
    <div className="actions">
      <a className="button" href={pathOf()}>
        {translate("papers.contents")}
      </a>
      {part > 1 && (
        <a className="button" rel="prev" href={pathOf(part - 1)}>
          {translate("papers.previousPart")}
        </a>
      )}
      {part < parts && (
        <a className="button" rel="next" href={pathOf(part + 1)}>
          {translate("papers.nextPart")}
        </a>
      )}
      <span className="muted">{translate("papers.partOf", { part, parts })}</span>
    </div>
  );
}
