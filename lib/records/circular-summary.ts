import type { Stage } from "../procedure/stage";
import type { Marker } from "../redline/redline";
import type { Meeting } from "../store/generated/client";
import { chooseText, type Language } from "../text/language";
import type { LoadedCircular } from "./circular";
import { isSettled } from "./decision";

export interface CircularSummary {
  readonly id: string;
  readonly number: string;
  readonly date: string;
  readonly subject: string;
  readonly language: Language;
  readonly deadline: Date;
  readonly meeting?: Meeting;
  readonly stage: Stage;
  /** The database's time when it was read. */
  readonly now: Date;
  readonly rules: readonly {
    readonly rule: string;
    readonly marker: Marker;
    /** A deferred Rule is not decided: it stays before the Board. */
    readonly decided: boolean;
    readonly deferred: boolean;
  }[];
}

export function circularSummaryOf(circular: LoadedCircular, wanted?: Language): CircularSummary {
  const { id, number, date, deadline, stage, meeting } = circular;
  const { subject, language } = chooseText(circular.texts, wanted);
  const rules = circular.revisions.map(({ rule, marker, decisions }) => ({
    rule,
    marker,
    decided: isSettled({ decisions }),
    deferred: decisions.at(-1)?.outcome === "deferred",
  }));
  return {
    id,
    number,
    date,
    subject,
    language,
    deadline,
    meeting: meeting ?? undefined,
    stage,
    now: circular.now,
    rules,
  };
}
