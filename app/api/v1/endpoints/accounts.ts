import { z } from "zod";
import { roles } from "@/lib/procedure/roles";
import { inviteUser, userInput } from "@/lib/services/accounts/add-user";
import { revokeApiTokens, revokeOwnApiToken } from "@/lib/services/accounts/api-tokens";
import { changeRole } from "@/lib/services/accounts/change-role";
import { disableUser, enableUser } from "@/lib/services/accounts/disable-user";
import { linkFaults } from "@/lib/services/accounts/links";
import { listUsers, userFilter, userStates } from "@/lib/services/accounts/list-users";
import { readAccount, readOwnAccount } from "@/lib/services/accounts/read-account";
import { resetUser } from "@/lib/services/accounts/reset";
import { standingInput } from "@/lib/services/accounts/standing";
import { addAdministration, administrationInput } from "@/lib/services/administrations/add";
import { importAdministrations } from "@/lib/services/administrations/import";
import { namesInput, renameAdministration } from "@/lib/services/administrations/rename";
import { pageQuery } from "@/lib/services/page";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, paged } from "../paging";
import { instant, language } from "../shapes";

const user = z.object({
  email: z.string(),
  role: z.enum(roles),
  administration: z.string().optional(),
  state: z.enum(userStates),
  linkFault: z
    .enum(linkFaults)
    .optional()
    .describe("Why the mail with their link has not reached them"),
  signedInAt: instant.optional(),
});

const account = user.extend({
  locale: language.optional(),
  tokens: z.array(
    z.object({ id: z.string(), name: z.string(), createdAt: instant, usedAt: instant.optional() }),
  ),
});

const delivery = z.object({
  link: z.string().optional().describe("The path of a one-time link, if no mail can carry it"),
});

/** No route makes a token, so that a token which leaks cannot outlive its own revocation. */
export const accountEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/account",
    summary: "The account that the token belongs to",
    needs: "ownAccount",
    answer: account,
    handle: ({ context }) => readOwnAccount(context),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/account/tokens/{token}",
    summary: "Revoke one of your tokens, by its id",
    needs: "ownAccount",
    handle: ({ context, params }) => revokeOwnApiToken(context, params.token),
  }),
  defineEndpoint({
    method: "GET",
    path: "/users",
    summary: "The users whom you manage",
    needs: "manageUsers",
    query: pageQuery.extend(userFilter.shape),
    answer: pageAnswer(user),
    handle: async (call) => paged(await listUsers(call.context, call.sent), call),
  }),
  defineEndpoint({
    method: "POST",
    path: "/users",
    summary: "Invite a user",
    needs: "manageUsers",
    body: userInput,
    status: 201,
    answer: delivery,
    handle: ({ context, sent }) => inviteUser(context, sent),
  }),
  defineEndpoint({
    method: "GET",
    path: "/users/{email}",
    summary: "One user",
    needs: "manageUsers",
    answer: account,
    handle: ({ context, params }) => readAccount(context, params.email),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/users/{email}/role",
    summary: "Change a user's role. Leaving an administration resets the account",
    needs: "manageUsers",
    body: standingInput,
    answer: delivery,
    handle: async ({ context, params, sent }) =>
      (await changeRole(context, params.email, sent)) ?? {},
  }),
  defineEndpoint({
    method: "POST",
    path: "/users/{email}/reset",
    summary: "End a user's password, sessions and tokens, and issue a one-time link",
    needs: "manageUsers",
    answer: delivery,
    handle: ({ context, params }) => resetUser(context, params.email),
  }),
  defineEndpoint({
    method: "POST",
    path: "/users/{email}/disable",
    summary: "Disable a user",
    needs: "manageUsers",
    handle: ({ context, params }) => disableUser(context, params.email),
  }),
  defineEndpoint({
    method: "POST",
    path: "/users/{email}/enable",
    summary: "Enable a user again",
    needs: "manageUsers",
    handle: ({ context, params }) => enableUser(context, params.email),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/users/{email}/tokens",
    summary: "Revoke all of a user's tokens",
    needs: "manageUsers",
    handle: ({ context, params }) => revokeApiTokens(context, params.email),
  }),
  defineEndpoint({
    method: "POST",
    path: "/administrations",
    summary: "Add an administration",
    needs: "manageAccounts",
    body: administrationInput,
    handle: ({ context, sent }) => addAdministration(context, sent),
  }),
  defineEndpoint({
    method: "POST",
    path: "/administrations/import",
    summary: "Add and rename administrations from a CSV file",
    needs: "manageAccounts",
    body: "file",
    answer: z.object({ count: z.int() }),
    handle: async ({ context, body }) => ({
      count: await importAdministrations(context, body),
    }),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/administrations/{symbol}/names",
    summary: "Replace an administration's names",
    needs: "manageAccounts",
    body: namesInput,
    handle: ({ context, params, sent }) => renameAdministration(context, params.symbol, sent),
  }),
];
