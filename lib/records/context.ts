import type { Actor } from "../procedure/roles";
import type { Database } from "../store/database";

/** What every use case is given: where to work, and for whom. */
export interface Context {
  readonly database: Database;
  readonly actor: Actor;
  /** Aborted when the one who asked has gone, which stops the work that a worker does for them. */
  readonly signal?: AbortSignal;
}
