import { Timeline } from "@/app/components/circular/timeline";
import { Bar } from "@/app/components/comments/drafting/lazy";
import { Prose } from "@/app/components/document/prose";
import {
  LanguageSwitch,
  MissingLanguage,
  viewOf,
  ViewSwitch,
} from "@/app/components/document/switches";
import { Downloads } from "@/app/components/downloads";
import { MeetingErrata } from "@/app/components/errata/errata-notes";
import { PageHeading } from "@/app/components/frame/page-heading";
import { circularPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { treeOf } from "@/lib/drafting/parsed";
import { may } from "@/lib/procedure/roles";
import { readCircularView } from "@/lib/services/circulars/read";
import { readOurSubmission } from "@/lib/services/submissions/our-submission";
import { postedOn } from "@/lib/services/submissions/posted";
import { CommentedAnnex } from "./comments/annex";
import { CommentsPanel } from "./comments/panel";
import { Contents } from "./contents";
import { Corrigenda } from "./corrigenda";
import { StaffPanel } from "./staff-panel";
import { Drafting } from "./submission/drafting";

export default definePage<"id">(async (request) => {
  const { context, params, query, locale, translate } = request;
  const wanted = query.lang ?? locale;
  const [circular, posted] = await Promise.all([
    readCircularView(context, params.id, { lang: wanted }),
    postedOn(context, params.id, locale),
  ]);
  const { id, number, stage, language, languages, revisions } = circular;
  const drafts = may(context.actor, "comment") && stage !== "decided";
  const ours = drafts ? await readOurSubmission(context, id, locale) : undefined;
  const path = circularPath(id);
  const name = translate("terms.circular", { number });
  const above = (
    <>
      {name} <span className={`badge ${stage}`}>{translate(`terms.stage.${stage}`)}</span>
    </>
  );
  const actions = stage !== "preparing" && may(context.actor, "review") && (
    <a className="button primary" href={`${path}/board`}>
      {translate("circulars.consolidated")}
    </a>
  );
  const page = (
    <div className="stack">
      <PageHeading
        downloads={<Downloads target={{ kind: "circular", circular: id }} lang={language} />}
        {...{ above, name, language, actions }}
        title={circular.subject}
      />
      <StaffPanel {...{ request, circular }} />
      <Timeline {...{ circular, locale, translate }} />
      <MeetingErrata meeting={circular.meeting?.number} {...{ context, locale, translate }} />
      <Corrigenda {...{ request, circular }} />
      <div className="actions apart">
        <ViewSwitch {...{ path, query, translate }} />
        <LanguageSwitch {...{ path, query, translate, language, languages }} />
      </div>
      <div className="with-sidebar">
        <section className="sheet stack" aria-label={translate("circulars.letter")}>
          <MissingLanguage wanted={wanted} shown={language} translate={translate} />
          <Prose
            blocks={treeOf(circular.letter).blocks}
            language={language}
            translate={translate}
            scope="letter"
          />
        </section>
        <div className="stack">
          <Contents revisions={revisions} translate={translate} />
          {stage !== "preparing" && <CommentsPanel {...{ request, circular, posted, ours }} />}
        </div>
      </div>
      {revisions.map((revision) => (
        <CommentedAnnex
          key={revision.id}
          {...{ posted, ours }}
          circular={id}
          wording={{ locale, translate }}
          revision={revision}
          view={viewOf(query)}
          wanted={revision.language === language ? undefined : wanted}
          annexTitle={circular.annexTitles[revision.annex]}
        />
      ))}
      {ours && (
        <Bar
          deadline={circular.deadline}
          now={circular.now}
          receipt={ours.standing?.receipt}
          submits={may(context.actor, "submit")}
        />
      )}
    </div>
  );
  return ours ? <Drafting {...{ request, ours }}>{page}</Drafting> : page;
});
