import type { Actor } from "../procedure/roles";
import type { Database } from "../store/database";

/** What every use case is given: where to work, and for whom. */
export interface Context {
  readonly database: Database;
  readonly actor: Actor;
}
