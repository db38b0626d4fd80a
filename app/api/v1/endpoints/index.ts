import { z } from "zod";
import type { Endpoint } from "../endpoint";
import { openApiDocument } from "../openapi";
import { boardEndpoints } from "./board";
import { circularEndpoints } from "./circulars";
import { meetingEndpoints } from "./meetings";
import { ruleEndpoints } from "./rules";
import { submissionEndpoints } from "./submissions";

export const endpoints: readonly Endpoint[] = [
  ...ruleEndpoints,
  ...circularEndpoints,
  ...submissionEndpoints,
  ...boardEndpoints,
  ...meetingEndpoints,
  {
    method: "GET",
    path: "/openapi.json",
    summary: "This document",
    answer: z.record(z.string(), z.unknown()),
    handle: async () => openApiDocument(endpoints),
  },
];
