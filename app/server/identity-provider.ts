import type { OAuthConfig } from "next-auth/providers/oauth";
import { signInWithIdentity } from "@/lib/services/accounts/single-sign-on";
import { database } from "./database";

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
    userinfo: {
      // Some providers put the address in the ID token, and others give it only when asked.
      async request({ client, tokens }) {
        const signed = tokens as Parameters<typeof client.refresh>[0] & object;
        const claims = signed.claims();
        if ("email_verified" in claims || !client.issuer.metadata.userinfo_endpoint) return claims;
        return { ...(await client.userinfo(signed)), iss: claims.iss };
      },
    },
    profile: async (claims) => (await signInWithIdentity(database(), claims)) ?? { id: "nobody" },
  };
}
