import type { Administration } from "../../records/administration";
import type { RevisionRow } from "../../records/circular";
import { type Dossier, standingTexts } from "../../records/dossier";
import { chooseText, type Language } from "../../text/language";
import type { Context } from "../context";
import { type AgendaItem, agendaItems } from "./agenda-items";
import { administrationsOf } from "./consolidate";
import { changedLanguages } from "./final-draft";
import { readDossiers } from "./read";

export interface AgendaLine extends Omit<AgendaItem, "dossier"> {
  readonly circular: { readonly id: string; readonly number: string };
  readonly revision: RevisionRow;
  readonly title: string;
  readonly language: Language;
  readonly comments: number;
  readonly late: number;
  readonly finalDiffers: boolean;
}

/** An agenda without the comments behind it, which stay in the worker that counted them. */
export interface AgendaView {
  readonly lines: readonly AgendaLine[];
  /** How many Rules there are without the filter. */
  readonly rules: number;
  /** Those that commented. */
  readonly administrations: readonly Administration[];
}

export function agendaViewOf(
  dossiers: readonly Dossier[],
  query: unknown,
  wanted?: Language,
): AgendaView {
  const lines = agendaItems(dossiers, query).map(({ dossier, ...item }): AgendaLine => {
    const { circular, revision, comments, late } = dossier;
    const { title, language } = chooseText(standingTexts(dossier), wanted);
    return {
      ...item,
      circular: { id: circular.id, number: circular.number },
      ...{ revision, title, language },
      comments: comments.length,
      late: late.length,
      finalDiffers: changedLanguages(dossier).length > 0,
    };
  });
  const administrations = administrationsOf(dossiers.flatMap(({ comments }) => comments));
  return { lines, rules: dossiers.length, administrations };
}

export async function readCircularAgenda(
  context: Context,
  id: string,
  query: unknown,
  language?: Language,
): Promise<AgendaView> {
  return agendaViewOf(await readDossiers(context, id, language), query, language);
}
