import type { ReactNode } from "react";
import { anchorOf } from "@/lib/formats/html/setting";
import type { Translate } from "@/lib/messages/translator";
import type { Hit } from "@/lib/services/search/search";
import { addressInWords } from "@/lib/text/address-words";
import { circularPath, revisionAnchor, rulePath, submissionPath } from "../paths";

function pathOf({
  kind,
  rule,
  circularId,
  language: lang,
  appliesFrom: on,
  title,
  extract: { address },
}: Hit): string {
  if (kind === "comment") return submissionPath(circularId ?? "", title);
  if (kind === "rule")
    return rulePath(rule ?? "", { lang, on }) + (address ? `#${anchorOf(address)}` : "");
  const anchor = rule && (address ? anchorOf(address, rule) : revisionAnchor(rule));
  return circularPath(circularId ?? "", { lang }) + (anchor ? `#${anchor}` : "");
}

export function HitView({
  hit,
  translate,
}: {
  readonly hit: Hit;
  readonly translate: Translate;
}): ReactNode {
  const { kind, rule, circularId, language, title, extract } = hit;
  const place = [
    kind !== "rule" && circularId?.replace("-", "/"),
    hit.administration?.name,
    rule && translate("terms.rule", { rule }),
    extract.address && addressInWords(extract.address, translate),
  ];
  return (
    <li>
      <p className="actions">
        <span className="badge">{translate(`search.kind.${kind}`)}</span>
        <a href={pathOf(hit)}>
          <strong>{place.filter(Boolean).join(" · ")}</strong>
        </a>
        {kind === "rule" && circularId && (
          <span className="badge caution">{translate("rules.reconstruction")}</span>
        )}
      </p>
      {kind !== "comment" && (
        <p className="muted" lang={language} dir="auto">
          {title}
        </p>
      )}
      <p lang={language} dir="auto">
        {extract.pieces.map(({ text, found }, index) =>
          found ? <mark key={index}>{text}</mark> : text,
        )}
      </p>
    </li>
  );
}
