import { z } from "zod";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { openApiDocument } from "../openapi";
import { accountEndpoints } from "./accounts";
import { boardEndpoints } from "./board";
import { circularEndpoints } from "./circulars";
import { draftEndpoints } from "./drafts";
import { erratumEndpoints } from "./errata";
import { exportEndpoints } from "./exports";
import { letterEndpoints } from "./letter";
import { meetingEndpoints } from "./meetings";
import { methodEndpoints } from "./methods";
import { noticeEndpoints } from "./notices";
import { preparingEndpoints } from "./preparing";
import { recordEndpoints } from "./record";
import { rulebookEndpoints } from "./rulebook";
import { ruleEndpoints } from "./rules";
import { submissionEndpoints } from "./submissions";

export const endpoints: readonly Endpoint[] = [
  ...ruleEndpoints,
  ...circularEndpoints,
  ...submissionEndpoints,
  ...letterEndpoints,
  ...boardEndpoints,
  ...meetingEndpoints,
  ...accountEndpoints,
  ...draftEndpoints,
  ...erratumEndpoints,
  ...exportEndpoints,
  ...methodEndpoints,
  ...noticeEndpoints,
  ...preparingEndpoints,
  ...recordEndpoints,
  ...rulebookEndpoints,
  defineEndpoint({
    method: "GET",
    path: "/openapi.json",
    summary: "This document",
    answer: z.record(z.string(), z.unknown()),
    handle: async () => openApiDocument(endpoints),
  }),
];
