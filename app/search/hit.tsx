import type { ReactNode } from "react";
import { anchorOf } from "@/lib/formats/html/setting";
import { formatDate } from "@/lib/messages/dates";
import type { Hit } from "@/lib/services/search/search";
import { addressInWords } from "@/lib/text/address-words";
import {
  announcementPath,
  circularPath,
  meetingPath,
  revisionAnchor,
  ruleCommentAnchor,
  ruleCommentsPath,
  rulePath,
  submissionPath,
} from "../paths";
import type { Wording } from "../server/locale";

function pathOf(hit: Hit, address: string): string {
  const { kind, language: lang, appliesFrom: on, title, meeting, number } = hit;
  const [rule, circular] = [hit.rule ?? "", hit.circularId ?? ""];
  switch (kind) {
    case "rule":
      return rulePath(rule, { lang, on }) + (address ? `#${anchorOf(address)}` : "");
    case "circular": {
      if (meeting !== null && number !== null) return announcementPath(meeting, number);
      const anchor = rule && (address ? anchorOf(address, rule) : revisionAnchor(rule));
      return circularPath(circular, { lang }) + (anchor ? `#${anchor}` : "");
    }
    case "decision":
      // A circular shows only the last decision on a Rule, and not a deferral before it.
      return meeting === null
        ? `${circularPath(circular)}#${revisionAnchor(rule)}`
        : `${meetingPath(meeting)}/summary#${circular}-${revisionAnchor(rule)}`;
    case "comment":
    case "response":
      return number === null
        ? submissionPath(circular, title)
        : `${ruleCommentsPath(rule)}#${ruleCommentAnchor(rule, number)}`;
  }
}

export function HitView({ hit, locale, translate }: { readonly hit: Hit } & Wording): ReactNode {
  const { kind, rule, circularId, language, appliesFrom, meeting, title, extract } = hit;
  const isAnnouncement = kind === "circular" && !circularId;
  const place = [
    isAnnouncement && title,
    meeting !== null && translate("terms.meeting", { number: meeting }),
    kind !== "rule" && circularId?.replace("-", "/"),
    hit.administration?.name,
    rule && translate("terms.rule", { rule }),
    extract.address && addressInWords(extract.address, translate),
  ];
  const subject = isAnnouncement ? translate("meetings.announcement") : title;
  return (
    <li>
      <p className="actions">
        <span className="badge">
          {translate(`search.kind.${kind === "comment" && !circularId ? "ruleComment" : kind}`)}
        </span>
        <a href={pathOf(hit, extract.address)}>
          <strong>{place.filter(Boolean).join(" · ")}</strong>
        </a>
        {appliesFrom && (
          <span className="badge caution">
            {translate("rules.status.future", { date: formatDate(appliesFrom, locale) })}
          </span>
        )}
        {kind === "rule" && circularId && (
          <span className="badge caution">{translate("rules.reconstruction")}</span>
        )}
      </p>
      {(kind === "rule" || kind === "circular") && subject && (
        <p className="muted" lang={language} dir="auto">
          {subject}
        </p>
      )}
      <p lang={language} dir="auto">
        {extract.pieces.map(({ text, found }, index) =>
          found ? <mark key={index}>{text}</mark> : text,
        )}
      </p>
      {extract.alsoAt.length > 0 && (
        <p className="actions small">
          <span className="muted">{translate("search.alsoAt")}</span>
          {extract.alsoAt.map((address) => (
            <a key={address} href={pathOf(hit, address)}>
              {addressInWords(address, translate)}
            </a>
          ))}
        </p>
      )}
    </li>
  );
}
