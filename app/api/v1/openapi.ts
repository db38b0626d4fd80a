import { z } from "zod";
import packageJson from "@/package.json";
import type { Endpoint } from "./endpoint";
import { problemAnswer } from "./problem";

function jsonSchema(schema: z.ZodType, io: "input" | "output"): z.core.JSONSchema.BaseSchema {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, {
    io,
    unrepresentable: "any",
  });
  return described;
}

function parametersOf({ path, query, headers = [] }: Endpoint): object[] {
  const text = { type: "string" };
  const { properties = {}, required = [] } = query ? jsonSchema(query, "input") : {};
  return [
    ...[...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
      name,
      in: "path",
      required: true,
      schema: text,
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: "query",
      required: required.includes(name),
      schema,
    })),
    ...headers.map((name) => ({ name, in: "header", schema: text })),
  ];
}

function contentOf(shape: z.ZodType | readonly string[], io: "input" | "output"): object {
  if (shape instanceof z.ZodType) return { "application/json": { schema: jsonSchema(shape, io) } };
  return Object.fromEntries(shape.map((mediaType) => [mediaType, {}]));
}

/** What a generated client calls it: `getRulesByIdVersions`. */
function operationIdOf({ method, path }: Endpoint): string {
  const words = path.replaceAll("{", "by-").match(/[a-z0-9]+/gi) ?? [];
  return method.toLowerCase() + words.map((word) => word[0].toUpperCase() + word.slice(1)).join("");
}

function operationOf(endpoint: Endpoint): object {
  const { summary, needs, body, answer, status = answer ? 200 : 204 } = endpoint;
  return {
    operationId: operationIdOf(endpoint),
    tags: [endpoint.path.split(/[/.]/)[1]],
    summary,
    security: needs ? [{ token: [] }] : [{}, { token: [] }],
    parameters: parametersOf(endpoint),
    requestBody: body && {
      required: true,
      content: contentOf(typeof body === "string" ? ["application/octet-stream"] : body, "input"),
    },
    responses: {
      [status]: { description: "Done", content: answer && contentOf(answer, "output") },
      default: { $ref: "#/components/responses/Problem" },
    },
  };
}

export function openApiDocument(endpoints: readonly Endpoint[]): Record<string, unknown> {
  const paths: Record<string, Record<string, object>> = {};
  for (const endpoint of endpoints) {
    (paths[endpoint.path] ??= {})[endpoint.method.toLowerCase()] = operationOf(endpoint);
  }
  const content = { "application/problem+json": { schema: jsonSchema(problemAnswer, "output") } };
  return {
    openapi: "3.1.0",
    info: { title: "Rules of Procedure", version: packageJson.version },
    servers: [{ url: "/api/v1" }],
    paths,
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: { Problem: { description: "A refusal or a fault (RFC 9457)", content } },
    },
  };
}
