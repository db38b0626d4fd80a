import { readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import path from "node:path";
import { gunzipSync } from "node:zlib";

export interface Answer {
  readonly status: number;
  readonly milliseconds: number;
  /** Where an action leads. */
  readonly redirect?: string;
  /** Unpacked only when asked for, since the load shares its cores with the server. */
  readonly text: () => string;
}

function actionId(name: string): string {
  const file = path.join(
    process.env.ROP_BUILD_DIR || ".next",
    "server/server-reference-manifest.json",
  );
  const actions: Record<string, { exportedName: string }> = JSON.parse(
    readFileSync(file, "utf8"),
  ).node;
  return Object.keys(actions).find((id) => actions[id].exportedName === name)!;
}

let submitId: string | undefined;

/** Sends what one person's browser would, on a connection of its own. Scripts and fonts are in its cache. */
export class Browser {
  private readonly agent = new Agent({ keepAlive: true });

  constructor(
    private readonly url: string,
    private readonly cookie = "",
  ) {}

  send(address: string, body?: string, given: Record<string, string> = {}): Promise<Answer> {
    const start = performance.now();
    const headers = { cookie: this.cookie, "accept-encoding": "gzip", origin: this.url, ...given };
    const signal = AbortSignal.timeout(600_000);
    const options = { agent: this.agent, method: body ? "POST" : "GET", headers, signal };
    return new Promise((resolve, reject) => {
      const sent = request(this.url + address, options, (answer) => {
        const chunks: Buffer[] = [];
        const isPacked = answer.headers["content-encoding"] === "gzip";
        answer.on("data", (chunk) => chunks.push(chunk)).once("error", reject);
        answer.once("end", () =>
          resolve({
            status: answer.statusCode!,
            milliseconds: performance.now() - start,
            redirect: answer.headers["x-action-redirect"] as string | undefined,
            text: () =>
              String(isPacked ? gunzipSync(Buffer.concat(chunks)) : Buffer.concat(chunks)),
          }),
        );
      });
      sent.once("error", reject).end(body);
    });
  }

  /** Presses Submit on "Our submission". The answer holds the receipt's page. */
  submit(address: string, page: string): Promise<Answer> {
    const hidden = page.matchAll(
      /<input type="hidden" name="(circular|reviewed|key)" value="([^"]*)"/g,
    );
    const fields = [
      ...[...hidden].map(([, name, value]) => [name, value]),
      ["language", "en"],
      ["understood", "on"],
    ];
    // React's encoding of an action's arguments, in which "$K1" stands for the form.
    const parts = [...fields.map(([name, value]) => [`_1_${name}`, value]), ["0", '["$K1"]']].map(
      ([name, value]) =>
        `--part\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
    );
    return this.send(address, `${parts.join("")}--part--\r\n`, {
      accept: "text/x-component",
      "content-type": "multipart/form-data; boundary=part",
      "next-action": (submitId ??= actionId("submitAction")),
    });
  }
}
