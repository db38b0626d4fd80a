import { z } from "zod";
import { carrierTypes } from "@/lib/methods/b3/carriers";
import { examine } from "@/lib/methods/b3/examine";
import { b3Input, readB3 } from "@/lib/methods/b3/input";
import { defineEndpoint, type Endpoint } from "../endpoint";

const classified = z.object({
  wanted: z.enum(carrierTypes),
  interfering: z.enum(carrierTypes),
  case: z.string(),
});

const examined = classified.extend({
  finding: z.enum(["favourable", "unfavourable"]),
  factor: z.literal([1, 2, "mask"]),
  links: z.array(
    z.object({
      name: z.enum(["up", "down"]),
      overlap: z.number(),
      adjustment: z.number().optional(),
      adjusted: z.array(z.number()),
      noise: z.number().optional(),
      carrierToNoise: z.array(z.number()),
    }),
  ),
  criterion: z.object({
    value: z.number(),
    relative: z.boolean().describe("Whether C/N is added to it"),
    agreed: z.boolean(),
  }),
  additionalMargin: z.number(),
  points: z.array(
    z.object({
      carrierToInterference: z.number(),
      calculatedCarrierToNoise: z.number().optional(),
      carrierToNoise: z.number().optional(),
      source: z.enum(["submitted", "calculated"]).optional(),
      required: z.number(),
      margin: z.number(),
    }),
  ),
  worst: z.int().describe("The index of the point that decides"),
  margin: z.number(),
});

export const methodEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "POST",
    path: "/methods/b3",
    summary: "The C/I margin by Section B3 as CCRR/25 proposes it. No finding of the Bureau",
    body: b3Input,
    answer: z.union([examined, classified.extend({ finding: z.literal("no-overlap") })]),
    handle: async ({ body }) => examine(readB3(body)),
  }),
];
