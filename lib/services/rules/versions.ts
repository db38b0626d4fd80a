import { randomUUID } from "node:crypto";
import { storedRedlineOf, treeOf } from "../../drafting/parsed";
import { parseRow } from "../../records/json";
import { latestVersion, type ProvisionChanges, type VersionWithTexts } from "../../records/version";
import { compareTrees } from "../../redline/compare";
import { carryIds, placesOf, type ProvisionIds } from "../../redline/identity";
import type { Transaction } from "../../store/database";
import { citationsOf } from "../../text/citations/in-tree";
import type { Language } from "../../text/language";
import { provisionsOf } from "../../text/provisions";
import type { Work } from "../context";
import { indexVersion } from "../search/index-version";

export interface NewText {
  readonly language: Language;
  readonly title: string;
  readonly notice?: string | null;
  readonly markdown: string;
  readonly marked?: string;
}

export interface NewVersion {
  readonly rule: string;
  readonly appliesFrom: string | null;
  readonly texts: readonly NewText[];
  readonly suppressed?: boolean;
  readonly reconstructedFromId?: string;
  readonly decisionId?: string;
  readonly decidedAt?: Date;
}

/** The text from which the new one takes its ids: the last version, unless one is named. */
export interface Predecessor {
  readonly provisionIds: ProvisionIds;
  readonly texts: readonly { readonly language: string; readonly markdown: string }[];
}

function idsFor(texts: readonly NewText[], predecessor: Predecessor | null): ProvisionIds {
  const formerOf = ({ language }: NewText): string | undefined =>
    predecessor?.texts.find((text) => text.language === language)?.markdown;
  // A new language is compared with itself, which shows no renumbering, so it speaks last.
  const redlines = texts
    .toSorted((first, second) => Number(!formerOf(first)) - Number(!formerOf(second)))
    .map((text) => {
      const former = formerOf(text) ?? (predecessor ? text.markdown : "");
      return compareTrees(treeOf(former), treeOf(text.markdown));
    });
  const ids = carryIds(redlines, predecessor?.provisionIds ?? {}, randomUUID);
  const addresses = texts.flatMap(({ markdown }) => provisionsOf(treeOf(markdown)));
  return Object.fromEntries(addresses.map(({ address }) => [address, ids[address]]));
}

/** A provision that a draft suppressed and the Board kept is new to the draft, but not to the Rule. */
function withRestored(ids: ProvisionIds, draft: Predecessor, fromRule: ProvisionIds): ProvisionIds {
  const drafted = new Set(Object.values(draft.provisionIds));
  const used = new Set(Object.values(ids));
  return Object.fromEntries(
    Object.entries(ids).map(([address, id]) => {
      const former = fromRule[address];
      const isRestored = !drafted.has(id) && drafted.has(former) && !used.has(former);
      return [address, isRestored ? former : id];
    }),
  );
}

/** The ids of a version that follows `previous`, by way of a circulated draft if there was one. */
export function idsAfter(
  texts: readonly NewText[],
  previous: Predecessor | null,
  draft?: Predecessor,
): ProvisionIds {
  return draft && previous
    ? withRestored(idsFor(texts, draft), draft, idsFor(texts, previous))
    : idsFor(texts, draft ?? previous);
}

/** A number is not used again once its version is withdrawn, so no link leads to another text. */
export async function nextVersionNumber(database: Transaction, rule: string): Promise<number> {
  const { _max } = await database.version.aggregate({ where: { rule }, _max: { number: true } });
  return (_max.number ?? 0) + 1;
}

/** With its place in the Rule's history, and what follows from that. */
export interface PlacedVersion extends NewVersion {
  readonly number: number;
  readonly provisionIds: ProvisionIds;
  readonly changes: ProvisionChanges;
  readonly erratumNumber?: number;
}

export async function storeVersion(
  transaction: Transaction,
  { texts, ...version }: PlacedVersion,
): Promise<VersionWithTexts> {
  const cited = texts.flatMap(({ markdown }) => citationsOf(treeOf(markdown), version.rule));
  const cites = [
    ...new Set(cited.flatMap(({ rule }) => (rule && rule !== version.rule ? rule : []))),
  ];
  return parseRow(
    await transaction.version.create({
      data: { ...version, cites, texts: { createMany: { data: [...texts] } } },
      include: { texts: true },
    }),
  );
}

/** The caller holds the Rule's lock. */
export async function addVersion(
  { transaction, record }: Work,
  version: NewVersion,
  predecessor?: Predecessor,
): Promise<VersionWithTexts> {
  const { rule, texts, decisionId } = version;
  const latest = await latestVersion(transaction, rule);
  const number = await nextVersionNumber(transaction, rule);
  const provisionIds = idsAfter(texts, latest, predecessor);
  const changes = latest && decisionId ? changesIn(texts, provisionIds, latest.provisionIds) : {};
  record({ action: "version.add", subject: rule, details: { number } });
  const added = await storeVersion(transaction, { ...version, number, provisionIds, changes });
  await indexVersion(transaction, added);
  return added;
}

/** What a decided version did to each provision, in any of its languages. A move is a modification. */
export function changesIn(
  texts: readonly { readonly marked?: string }[],
  ids: ProvisionIds,
  formerIds: ProvisionIds,
): ProvisionChanges {
  const changes = new Map<string, ProvisionChanges[string]>();
  for (const redline of texts.flatMap(({ marked }) => (marked ? storedRedlineOf(marked) : []))) {
    placesOf(redline).forEach(({ addresses, formerAddress = "" }, index) => {
      const { marker } = redline.entries[index];
      if (marker === "NOC" || marker === "SUP*") return;
      for (const id of marker === "SUP"
        ? [formerIds[formerAddress]]
        : addresses.map((address) => ids[address])) {
        if (id && !changes.has(id))
          changes.set(id, marker === "ADD" || marker === "SUP" ? marker : "MOD");
      }
    });
  }
  return Object.fromEntries(changes);
}
