import type { z } from "zod";
import type { Wording } from "@/app/server/locale";
import type { Permission } from "@/lib/procedure/roles";
import type { Context } from "@/lib/services/context";

/** A "stream" is a file that `handle` reads as it arrives. */
type BodyShape = z.ZodType | "file" | "stream" | undefined;

type AnswerShape = z.ZodType | readonly string[] | undefined;

type ParameterNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParameterNames<Rest>
  : never;

type Received<Shape> = Shape extends z.ZodType
  ? z.output<Shape>
  : Shape extends "file"
    ? Uint8Array
    : Shape extends "stream"
      ? AsyncIterable<Uint8Array>
      : undefined;

type DeepReadonly<Value> = Value extends Date
  ? Value
  : Value extends object
    ? { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
    : Value;

/** What `handle` must give for an answer of this shape. */
export type AnswerOf<Shape> = Shape extends z.ZodType
  ? DeepReadonly<z.input<Shape>>
  : Shape extends readonly string[]
    ? Response
    : unknown;

export interface Call<Path = string, Query = unknown, Body = unknown> extends Wording {
  readonly context: Context;
  readonly params: Readonly<Record<ParameterNames<Path>, string>>;
  /** Reading `query` or `body` checks it against its schema. */
  readonly query: Query;
  readonly body: Body;
  /** The body, or else the query, unchecked: for a service, which tells its own faults with the schema's. */
  readonly sent: unknown;
  readonly request: Request;
}

/** One route of the API. The router and the OpenAPI document are both made from these. */
export interface Endpoint<
  Path = string,
  Query = z.ZodObject | undefined,
  Body = BodyShape,
  Answer = AnswerShape,
> {
  readonly method: "GET" | "POST" | "PUT" | "DELETE";
  /** Below /api/v1, with `{name}` for each parameter. */
  readonly path: Path;
  readonly summary: string;
  /** Checked before the body is read. The service checks it again. */
  readonly needs?: Permission;
  /** It submits on the circular `{id}`, so its arrival is put on record if the server fails it. */
  readonly submits?: true;
  readonly query?: Query;
  readonly headers?: readonly string[];
  readonly body?: Body;
  readonly status?: 200 | 201;
  /** What is sent is cut to this shape. A list of media types: `handle` gives a Response. None: 204. */
  readonly answer?: Answer;
  readonly handle: NoInfer<
    (call: Call<Path, Received<Query>, Received<Body>>) => Promise<AnswerOf<Answer> | Response>
  >;
}

/** Types `handle` by the path and the schemas beside it, and then forgets them for the router's list. */
export function defineEndpoint<
  Path extends string,
  Query extends z.ZodObject | undefined = undefined,
  Body extends BodyShape = undefined,
  Answer extends AnswerShape = undefined,
>(endpoint: Endpoint<Path, Query, Body, Answer>): Endpoint {
  return endpoint as unknown as Endpoint;
}
