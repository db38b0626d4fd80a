import type { OAuthConfig, TokenEndpointHandler } from "next-auth/providers/oauth";
import { signInWithIdentity } from "@/lib/services/accounts/single-sign-on";
import { database } from "./database";

type Client = Parameters<NonNullable<TokenEndpointHandler["request"]>>[0]["client"];

/**
 * A client checks ID tokens by one algorithm, fixed beforehand. This one takes that of the token,
 * if discovery lists it, since a provider that lists several does not say which it will use.
 */
function withListedAlgorithms(client: Client): Client {
  const listed = [client.issuer.metadata.id_token_signing_alg_values_supported].flat();
  let algorithm = "RS256";
  class ListingClient extends client.issuer.Client {
    override async grant(...request: Parameters<Client["grant"]>): ReturnType<Client["grant"]> {
      const tokens = await super.grant(...request);
      const [header] = tokens.id_token?.split(".") ?? [];
      const named = header && JSON.parse(Buffer.from(header, "base64url").toString()).alg;
      if (named && named !== "none" && listed.includes(named)) algorithm = named;
      return tokens;
    }

    get id_token_signed_response_alg(): string {
      return algorithm;
    }
  }
  const listing = new ListingClient(client.metadata);
  // Settings such as the tolerance for clocks are kept under symbols.
  for (const key of Object.getOwnPropertySymbols(client))
    Reflect.set(listing, key, Reflect.get(client, key));
  return listing;
}

/** The OpenID Connect provider that the environment names, if it names one. */
export function identityProvider(): OAuthConfig<object> | undefined {
  const { ROP_OIDC_ISSUER: issuer, ROP_OIDC_CLIENT_ID: clientId } = process.env;
  const { ROP_OIDC_CLIENT_SECRET: clientSecret, ROP_OIDC_NAME: name } = process.env;
  if (!issuer || !clientId) return undefined;
  return {
    id: "oidc",
    type: "oauth",
    name: name || URL.parse(issuer)?.host || issuer,
    wellKnown: `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`,
    clientId,
    clientSecret,
    client: clientSecret ? {} : { token_endpoint_auth_method: "none" },
    httpOptions: { timeout: 15_000 },
    authorization: { params: { scope: "openid email" } },
    idToken: true,
    checks: ["pkce", "state", "nonce"],
    token: {
      request: async ({ client, provider, params, checks }) => ({
        tokens: await withListedAlgorithms(client).callback(provider.callbackUrl, params, checks),
      }),
    },
    userinfo: {
      // Some providers put the address in the ID token, and others give it only when asked.
      async request({ client, tokens }) {
        const signed = tokens as Parameters<typeof client.refresh>[0] & object;
        const claims = signed.claims();
        const isVouched = "email_verified" in claims || "xms_edov" in claims;
        if (isVouched || !client.issuer.metadata.userinfo_endpoint) return claims;
        return { ...claims, ...(await client.userinfo(signed)), iss: claims.iss };
      },
    },
    profile: async (claims) => (await signInWithIdentity(database(), claims)) ?? { id: "nobody" },
  };
}
