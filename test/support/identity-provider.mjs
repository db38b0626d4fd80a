// A real OpenID Connect provider on loopback. Its sign-in page takes whatever identity is typed.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";

const server = createServer();
await once(server.listen(0, "127.0.0.1"), "listening");
// To a browser, localhost and 127.0.0.1 are two sites.
const issuer = `http://localhost:${server.address().port}`;
const people = new Map();
// It lists two algorithms, and signs for us with the one that is not the default.
const keys = [
  generateKeyPairSync("rsa", { modulusLength: 2048 }),
  generateKeyPairSync("ec", { namedCurve: "P-256" }),
].map(({ privateKey }) => privateKey.export({ format: "jwk" }));
const provider = new Provider(issuer, {
  jwks: { keys },
  clients: [
    {
      client_id: "rop",
      client_secret: "secret",
      id_token_signed_response_alg: "ES256",
      // A native client may come back to any port of loopback.
      application_type: "native",
      redirect_uris: ["http://127.0.0.1/api/auth/callback/oidc"],
    },
  ],
  claims: { email: ["email", "email_verified", "xms_edov"] },
  features: { devInteractions: { enabled: false } },
  findAccount: (_context, sub) => ({ accountId: sub, claims: () => people.get(sub) }),
  renderError: (context, details) => void (context.body = details),
});
const answer = provider.callback();

server.on("request", async (request, response) => {
  const { pathname, searchParams } = new URL(request.url, issuer);
  if (!pathname.startsWith("/interaction/")) return answer(request, response);
  if (!searchParams.has("claims")) {
    response.setHeader("Content-Type", "text/html");
    return response.end('<form><input name="claims"></form>');
  }
  const claims = JSON.parse(searchParams.get("claims"));
  people.set(claims.sub, claims);
  const grant = new provider.Grant({ accountId: claims.sub, clientId: "rop" });
  grant.addOIDCScope("openid email");
  const result = { login: { accountId: claims.sub }, consent: { grantId: await grant.save() } };
  await provider.interactionFinished(request, response, result);
});
process.send(issuer);
process.on("disconnect", () => process.exit());
