import type { z } from "zod";
import type { Wording } from "@/app/server/locale";
import type { Permission } from "@/lib/procedure/roles";
import type { Context } from "@/lib/services/context";

export interface Call extends Wording {
  readonly context: Context;
  readonly params: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, string>>;
  /** Parsed JSON, or the bytes where the endpoint takes a file. The service checks it. */
  readonly body: unknown;
  readonly request: Request;
}

/** One route of the API. The router and the OpenAPI document are both made from these. */
export interface Endpoint {
  readonly method: "GET" | "POST" | "PUT" | "DELETE";
  /** Below /api/v1, with `{name}` for each parameter. */
  readonly path: string;
  readonly summary: string;
  /** Checked before the body is read. The service checks it again. */
  readonly needs?: Permission;
  readonly query?: z.ZodObject;
  readonly headers?: readonly string[];
  readonly body?: z.ZodType | "file";
  readonly status?: 200 | 201;
  /** What is sent is cut to this shape. A list of media types: `handle` gives a Response. None: 204. */
  readonly answer?: z.ZodType | readonly string[];
  readonly handle: (call: Call) => Promise<unknown>;
}
