import type { Actor } from "../procedure/roles";
import type { Database } from "../store/database";

/** What every use case is given: where to work, and for whom. */
export interface Context {
  readonly database: Database;
  readonly actor: Actor;
  /** For work on a submission: when the request's last byte reached the server, on the database's clock. */
  readonly arrivedAt?: Date;
  /** Aborted when the one who asked has gone, which stops the work that a worker does for them. */
  readonly signal?: AbortSignal;
}
