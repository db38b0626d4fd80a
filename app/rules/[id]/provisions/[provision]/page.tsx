import { DecisionNotice } from "@/app/components/circular/decision-notice";
import { Reasons } from "@/app/components/circular/reasons";
import { CommentCard } from "@/app/components/comments/comment-card";
import { MarkerTag } from "@/app/components/document/marker-tag";
import { Prose } from "@/app/components/document/prose";
import { RuleErrata } from "@/app/components/errata/errata-notes";
import { PageHeading } from "@/app/components/frame/page-heading";
import { circularPath, rulePath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { anchorOf } from "@/lib/formats/html/setting";
import { formatDate } from "@/lib/messages/dates";
import { checkInput, ruleQuery } from "@/lib/services/input";
import { storyOf } from "@/lib/services/rules/story";
import { addressInWords } from "@/lib/text/address-words";
import { versionName } from "../../version-words";

export default definePage<"id" | "provision">(async ({ context, params, query, ...wording }) => {
  const { locale, translate } = wording;
  const { id: rule } = params;
  const { history, wordings, episodes } = await storyOf(
    context,
    rule,
    params.provision,
    checkInput(ruleQuery, query).lang ?? locale,
  );
  const address = addressInWords(
    wordings.findLast((each) => each.address)?.address ?? "",
    translate,
  );
  const name = translate("terms.rule", { rule });
  const tags = new Set(
    history
      .flatMap(({ loadedTags }) => loadedTags)
      .flatMap(({ provisionId, tag }) => (provisionId === params.provision ? tag : [])),
  );
  return (
    <div className="stack medium">
      <PageHeading
        above={<a href={rulePath(rule, { lang: query.lang })}>{name}</a>}
        title={translate("rulebook.storyOf", { address })}
      >
        {translate("rulebook.storyLead")}
      </PageHeading>
      <RuleErrata {...{ context, rule, locale, translate }} />
      <section className="card stack">
        <h2>{translate("rulebook.wordings")}</h2>
        <ol className="rows">
          {wordings.toReversed().map(({ version, language, blocks, marker, address: then }) => (
            <li key={version.id} className="stack tight">
              <p className="actions">
                {marker && <MarkerTag marker={marker} translate={translate} />}
                <a
                  href={
                    rulePath(rule, { version: version.number, lang: query.lang }) +
                    (then ? `#${anchorOf(then)}` : "")
                  }
                >
                  {versionName(version, wording)}
                </a>
                <span className="muted">
                  {[then && addressInWords(then, translate), version.decision?.reference]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
                {version.reconstructed && (
                  <span className="badge caution">{translate("rules.reconstruction")}</span>
                )}
              </p>
              <Prose {...{ blocks, language, translate }} headingLevel={2} />
            </li>
          ))}
        </ol>
      </section>
      {tags.size > 0 && (
        <p className="notice">
          {translate("book.loadedTags")} <bdi>{[...tags].join(" ")}</bdi>
        </p>
      )}
      {episodes.length === 0 && tags.size === 0 && (
        <p className="empty">{translate("rulebook.noEpisodes")}</p>
      )}
      {episodes
        .toReversed()
        .map(({ circular, address: circulated, language, reasons, comments, decision }) => (
          <section key={circular.id} className="card stack">
            <div>
              <h2>
                <a
                  href={
                    circularPath(circular.id) + (circulated ? `#${anchorOf(circulated, rule)}` : "")
                  }
                >
                  {translate("terms.circular", { number: circular.number })}
                </a>
              </h2>
              <p className="hint">
                {formatDate(circular.date, locale)}
                {circulated &&
                  ` · ${translate("rulebook.circulatedAs", { address: addressInWords(circulated, translate) })}`}
              </p>
            </div>
            <Reasons {...{ reasons, language, translate }} />
            {comments.map((comment) => (
              <CommentCard
                key={comment.id}
                circular={circular.id}
                beside={language}
                {...{ comment, wording }}
              />
            ))}
            {decision && <DecisionNotice {...{ rule, decision, locale, translate }} />}
          </section>
        ))}
    </div>
  );
});
