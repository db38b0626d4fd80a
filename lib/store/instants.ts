import { PrismaPg } from "@prisma/adapter-pg";
import type { SqlQuery, SqlQueryable } from "@prisma/driver-adapter-utils";
import { Client, type PoolConfig, type QueryConfig } from "pg";
import { noteFailure } from "./outages";

// Prisma's adapter sends an instant with no offset, and drops the offset of one that it reads, so
// it is right only while the session's time zone is UTC. A pooler may lose that setting between two
// queries. Here the offset travels both ways, and the session's zone has no say.

/** `timestamptz`, and an array of them. */
const instantTypes: readonly number[] = [1184, 1185];
const instantInText = /(\d{4}-\d\d-\d\d) ([\d:.]+)([+-]\d\d)(:\d\d)?/g;

function inUtc(text: string): string {
  return text.replace(instantInText, (_, day, time, hours, minutes = ":00") =>
    new Date(`${day}T${time}${hours}${minutes}`).toISOString().replace("Z", "+00"),
  );
}

class ClientReadingOffsets extends Client {
  override query(query: unknown, ...rest: unknown[]): never {
    const { types } = query as QueryConfig;
    const getTypeParser = (type: number, format?: "text" | "binary"): unknown => {
      const parse = types?.getTypeParser(type, format);
      return instantTypes.includes(type) ? (text: string) => parse(inUtc(text)) : parse;
    };
    const asked = types ? { ...(query as QueryConfig), types: { getTypeParser } } : query;
    return Reflect.apply(super.query, this, [asked, ...rest]) as never;
  }
}

function withOffsets({ sql, args, argTypes }: SqlQuery): SqlQuery {
  const written = (value: unknown, isInstant: boolean): unknown => {
    if (Array.isArray(value)) return value.map((each) => written(each, isInstant));
    if (isInstant && typeof value === "string") return new Date(value).toISOString();
    return value instanceof Date ? value.toISOString() : value;
  };
  return {
    sql,
    args: args.map((value, at) => written(value, argTypes[at].scalarType === "datetime")),
    // As text, which the adapter passes on untouched.
    argTypes: argTypes.map((type) =>
      type.scalarType === "datetime" ? { ...type, scalarType: "string" } : type,
    ),
  };
}

function sendingOffsets<Target extends SqlQueryable>(target: Target): Target {
  const { queryRaw, executeRaw } = target;
  target.queryRaw = (query) => queryRaw.call(target, withOffsets(query)).catch(noteFailure);
  target.executeRaw = (query) => executeRaw.call(target, withOffsets(query)).catch(noteFailure);
  return target;
}

/** Prisma's adapter for PostgreSQL, made right in a session of any time zone. It counts outages. */
export class AdapterKeepingOffsets extends PrismaPg {
  constructor(pool: PoolConfig) {
    super({ ...pool, Client: ClientReadingOffsets });
  }

  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = sendingOffsets(await super.connect());
    const { startTransaction } = adapter;
    adapter.startTransaction = async (level) =>
      sendingOffsets(await startTransaction.call(adapter, level).catch(noteFailure));
    return adapter;
  }
}
