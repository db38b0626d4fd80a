import { Refusal } from "../messages/refusal";

export const roles = ["bureau", "administration", "focal-point", "board", "admin"] as const;

export type Role = (typeof roles)[number];

/** Who is asking. The operator runs the command line, and so already holds the database. */
export interface Actor {
  readonly role: Role | "public" | "operator";
  /** As the audit log records it: an e-mail address, for a user. */
  readonly name: string;
  readonly userId?: string;
  /** The symbol of the administration that the user speaks for. */
  readonly administration?: string;
}

export const anyone: Actor = { role: "public", name: "public" };

export const operator: Actor = { role: "operator", name: "command line" };

const permissions = {
  draft: ["bureau", "operator"],
  comment: ["administration", "focal-point"],
  submit: ["focal-point"],
  review: ["bureau", "board", "operator"],
  sit: ["board"],
  consolidate: ["bureau", "operator"],
  decide: ["bureau", "operator"],
  register: ["bureau", "operator"],
  audit: ["bureau", "operator"],
  ownAccount: roles,
  manageUsers: ["admin", "focal-point", "operator"],
  manageAccounts: ["admin", "operator"],
} as const satisfies Record<string, readonly Actor["role"][]>;

export type Permission = keyof typeof permissions;

export function may(actor: Actor, permission: Permission): boolean {
  const allowed: readonly Actor["role"][] = permissions[permission];
  return allowed.includes(actor.role);
}

export function demand(actor: Actor, permission: Permission): void {
  if (may(actor, permission)) return;
  if (actor.role === "public") throw new Refusal("signed-out", "refusals.signedOut");
  throw new Refusal("forbidden", `refusals.forbidden.${permission}`);
}

export function speaksForAdministration(role: Role): boolean {
  return role === "administration" || role === "focal-point";
}

/** The symbol of the actor's administration, once the permission is checked. */
export function demandAdministration(actor: Actor, permission: "comment" | "submit"): string {
  demand(actor, permission);
  if (!actor.administration) throw new Refusal("forbidden", `refusals.forbidden.${permission}`);
  return actor.administration;
}
