import { z } from "zod";
import { reportOf } from "@/lib/drafting/problem";
import { annexesInput, arrangeAnnexes } from "@/lib/services/circulars/annexes";
import { checkCircular } from "@/lib/services/circulars/check";
import { circularInput, createCircular } from "@/lib/services/circulars/create";
import { detailsChange, detailsFingerprint, saveDetails } from "@/lib/services/circulars/details";
import { discardCircular } from "@/lib/services/circulars/discard";
import { letterFingerprint } from "@/lib/services/circulars/letters";
import { placeDraft, removeDraft } from "@/lib/services/circulars/place-draft";
import { readPreparation } from "@/lib/services/circulars/preparation";
import { letterInput, removeLetter, saveLetter } from "@/lib/services/circulars/save-letter";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { language } from "../shapes";
import { corrigendumEndpoints } from "./corrigenda";
import { report } from "./drafts";
import { forthcomingEndpoints } from "./forthcoming";

const identified = z.object({ id: z.string() });

export const preparingEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "POST",
    path: "/circulars",
    summary: "Creates a circular, unpublished",
    needs: "draft",
    body: circularInput,
    status: 201,
    answer: identified,
    handle: async ({ context, sent }) => ({ id: await createCircular(context, sent) }),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/circulars/{id}",
    summary: "Changes the number, date, meeting or deadline of an unpublished circular",
    needs: "draft",
    body: detailsChange,
    answer: identified,
    handle: async ({ context, params, sent }) => ({
      id: await saveDetails(context, params.id, sent),
    }),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/circulars/{id}",
    summary: "Discards an unpublished circular, and the drafts imported with it",
    needs: "draft",
    handle: ({ context, params }) => discardCircular(context, params.id),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/preparation",
    summary: "The letters and annexes of an unpublished circular",
    needs: "draft",
    answer: z.object({
      detailsFingerprint: z.string().describe("Of its number, date, meeting and deadline"),
      letters: z.array(
        z.object({
          language,
          subject: z.string(),
          letter: z.string(),
          composed: z.boolean(),
          fingerprint: z.string(),
        }),
      ),
      annexes: z.array(
        z.object({ number: z.int(), title: z.string(), drafts: z.array(z.string()) }),
      ),
    }),
    handle: async ({ context, params }) => {
      const { circular, letters, annexes } = await readPreparation(context, params.id);
      return {
        detailsFingerprint: detailsFingerprint(circular),
        letters: letters.map((letter) => ({ ...letter, fingerprint: letterFingerprint(letter) })),
        annexes,
      };
    },
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/letters",
    summary: "Adds or replaces the letter in one language",
    needs: "draft",
    body: letterInput,
    handle: ({ context, params, sent }) => saveLetter(context, params.id, sent),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/circulars/{id}/letters/{language}",
    summary: "Removes the letter in one language",
    needs: "draft",
    handle: ({ context, params }) => removeLetter(context, params.id, params),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/circulars/{id}/drafts/{draft}",
    summary: "Puts a draft in an unpublished circular, as its last annex",
    needs: "draft",
    handle: ({ context, params }) => placeDraft(context, params.id, params.draft),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/circulars/{id}/drafts/{draft}",
    summary: "Takes out a draft that has not been circulated. The draft is kept",
    needs: "draft",
    handle: ({ context, params }) => removeDraft(context, params.id, params.draft),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/circulars/{id}/annexes",
    summary: "Orders, groups and titles the annexes",
    needs: "draft",
    body: annexesInput,
    handle: ({ context, params, sent }) => arrangeAnnexes(context, params.id, sent),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/checks",
    summary: "What the checks find in a circular",
    needs: "draft",
    answer: report,
    handle: async ({ context, params, translate }) =>
      reportOf(await checkCircular(context, params.id), translate),
  }),
  ...corrigendumEndpoints,
  ...forthcomingEndpoints,
];
