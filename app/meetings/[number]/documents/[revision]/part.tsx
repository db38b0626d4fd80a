import type { ReactNode } from "react";
import { ConsolidatedRule } from "@/app/components/board/consolidated-rule";
import { FinalRedline } from "@/app/components/board/final-redline";
import { currentWording } from "@/app/server/locale";
import type { Translate } from "@/lib/messages/translator";
import { deferralInWords } from "@/lib/records/agenda";
import type { PartHeading } from "@/lib/records/document-part";
import type { Dossier } from "@/lib/records/dossier";
import { viewRevision } from "@/lib/records/revision-view";
import { finalLanguagesShown, standingTextIn } from "@/lib/services/board/final-draft";
import type { Context } from "@/lib/services/context";
import type { PartView } from "@/lib/services/meetings/read-part";
import type { Language } from "@/lib/text/language";
import type { PathOfPart } from "./contents";
import { FurtherPart, LongRule } from "./long-rule";

interface FinalProps {
  readonly dossier: Dossier;
  readonly language: Language;
  readonly translate: Translate;
}

function FinalDraft({ dossier, language, translate }: FinalProps): ReactNode {
  const shown = finalLanguagesShown(dossier, language);
  return (
    <section className="sheet stack">
      <h2>{translate("meetings.finalOf", { rule: dossier.revision.rule })}</h2>
      {shown.length === 0 && <p>{translate("board.finalSame")}</p>}
      {shown.map((each) => (
        <FinalRedline
          key={each}
          {...{ dossier, translate }}
          text={standingTextIn(dossier, each)}
          comparison="circulated-final"
        />
      ))}
    </section>
  );
}

interface Props {
  readonly context: Context;
  readonly contents: readonly PartHeading[];
  readonly part: PartView;
  readonly language: Language;
  readonly pathOf: PathOfPart;
}

/** One part of a Board document: a Rule with its final draft, or more of a long Rule's comments. */
export async function DocumentPartView(props: Props): Promise<ReactNode> {
  const { context, contents, part, language, pathOf } = props;
  const wording = await currentWording();
  const { translate } = wording;
  const { dossier, kind, returned, elsewhere } = part;
  const revision = await viewRevision(context.database, dossier.revision, language);
  const deferral = deferralInWords(dossier, translate);
  const shared = { contents, part, revision, pathOf, wording };
  return (
    <>
      {deferral && kind === "rule" && (
        <p className="notice">
          {translate("terms.rule", { rule: revision.rule })} · {deferral}
        </p>
      )}
      {returned > 0 && (
        <p className="notice">
          {translate("papers.returned", { count: returned, rule: revision.rule })}
        </p>
      )}
      {kind !== "rule" ? (
        <FurtherPart {...shared} />
      ) : (
        <>
          {elsewhere ? <LongRule {...shared} /> : <ConsolidatedRule {...{ dossier, revision }} />}
          <FinalDraft {...{ dossier, translate }} language={revision.language} />
        </>
      )}
    </>
  );
}
