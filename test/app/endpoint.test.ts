import { z } from "zod";
import { defineEndpoint } from "@/app/api/v1/endpoint";
import { openApiDocument } from "@/app/api/v1/openapi";

const route = {
  method: "POST",
  path: "/rules/{id}",
  summary: "A route",
  query: z.object({ limit: z.coerce.number() }),
  body: z.object({ title: z.string() }),
  answer: z.object({ count: z.int() }),
} as const;

// The type check fails if any of these compiles.
// @ts-expect-error The answer is not of its schema.
defineEndpoint({ ...route, handle: async () => ({ count: "1" }) });
// @ts-expect-error The path has no such parameter.
defineEndpoint({ ...route, handle: async ({ params }) => ({ count: params.rule.length }) });
// @ts-expect-error The query's limit is a number.
defineEndpoint({ ...route, handle: async ({ query }) => ({ count: query.limit.length }) });
// @ts-expect-error The body has no such field.
defineEndpoint({ ...route, handle: async ({ body }) => ({ count: body.text.length }) });

test("the schemas that type a handler also describe its route", () => {
  const endpoint = defineEndpoint({
    ...route,
    handle: async ({ params, query, body }) => ({
      count: params.id.length + query.limit + body.title.length,
    }),
  });
  const json = (name: string) => ({
    content: { "application/json": { schema: { required: [name] } } },
  });
  expect(openApiDocument([endpoint]).paths).toMatchObject({
    "/rules/{id}": {
      post: {
        parameters: [{ name: "id" }, { name: "limit" }],
        requestBody: json("title"),
        responses: { 200: json("count") },
      },
    },
  });
});
