import type { Position } from "../../procedure/positions";
import { demandAdministration } from "../../procedure/roles";
import type { Transaction } from "../../store/database";
import type { Prisma } from "../../store/generated/client";
import { circularId } from "../circulars/circular";
import type { Context } from "../context";

export interface UnsentComment {
  readonly id: string;
  readonly rule: string;
  readonly provision: string | null;
  readonly position: Position;
  readonly text: string;
  readonly proposedText: string | null;
}

export function unsentBy(administration: string, circular: string): Prisma.UnsentCommentWhereInput {
  return { administrationSymbol: administration, revision: { circularId: circularId(circular) } };
}

export async function loadUnsent(
  database: Transaction,
  administration: string,
  circular: string,
): Promise<UnsentComment[]> {
  const rows = await database.unsentComment.findMany({
    where: unsentBy(administration, circular),
    include: { revision: { select: { rule: true } } },
    orderBy: [{ revision: { annex: "asc" } }, { revision: { place: "asc" } }, { createdAt: "asc" }],
  });
  return rows.map(({ id, revision, provision, position, text, proposedText }) => ({
    id,
    rule: revision.rule,
    provision,
    position: position as Position,
    text,
    proposedText,
  }));
}

/** What the actor's own administration has drafted. There is no way to ask for another's. */
export async function listUnsent(
  { database, actor }: Context,
  circular: string,
): Promise<UnsentComment[]> {
  return loadUnsent(database, demandAdministration(actor, "comment"), circular);
}
