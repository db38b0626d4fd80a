import { z } from "zod";
import { attachmentInParts } from "@/app/downloads/attachment";
import { openOurLetter, readOurLetter, removeOurLetter } from "@/lib/services/submissions/letter";
import { uploadLetter } from "@/lib/services/submissions/upload-letter";
import { defineEndpoint, type Endpoint } from "../endpoint";

const named = z.object({ id: z.string(), name: z.string() });

const letter = named.extend({ size: z.int(), hash: z.string().describe("SHA-256 of the file") });

export const letterEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "PUT",
    path: "/circulars/{id}/submission/letter",
    summary:
      "Uploads the administration's signed letter, which is private until a submission names its id",
    needs: "submit",
    query: z.object({ name: z.string().default("").describe("The file's name") }),
    body: "stream",
    answer: letter,
    handle: ({ context, params, query, body }) =>
      uploadLetter(context, params.id, { name: query.name, chunks: body }),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/submission/letter",
    summary: "The letter that the administration has uploaded, and any that is still arriving",
    needs: "submit",
    answer: z.object({ letter: letter.optional(), arriving: named.optional() }),
    handle: ({ context, params }) => readOurLetter(context, params.id),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/submission/letter/file",
    summary: "The uploaded letter itself",
    needs: "submit",
    answer: ["application/octet-stream"],
    handle: async ({ context, params }) =>
      attachmentInParts(await openOurLetter(context, params.id)),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/circulars/{id}/submission/letter/{letter}",
    summary: "Removes the uploaded letter, or stops its upload",
    needs: "submit",
    handle: ({ context, params }) => removeOurLetter(context, params.id, params.letter),
  }),
];
