import { spawn } from "node:child_process";
import { once } from "node:events";
import type { RequestListener, Server } from "node:http";
import path from "node:path";
import { Refusal } from "../../messages/refusal";
import { installationFolder } from "../../store/installation";

export interface PageSettings {
  /** The front's. */
  readonly host: string;
  readonly port: number;
  /** Where the server's own pages listen, for requests that carry the key. */
  readonly innerUrl: string;
  readonly key: string;
  readonly demo: boolean;
  readonly dev: boolean;
  readonly databaseUrl: string;
  readonly secret: string;
  readonly publicUrl?: string;
}

/** In a checkout, builds the pages if they are stale. A stop signal ends the build early. */
export async function buildPages(stopped: Promise<unknown>): Promise<void> {
  const script = path.join(installationFolder(), "bin", "build.js");
  const build = spawn(process.execPath, [script, "app"], { stdio: ["ignore", 2, 2] });
  void stopped.then(() => build.kill());
  const [status] = await once(build, "exit");
  if (status !== 0 && !build.killed) throw new Refusal("unavailable", "cli.serve.buildFailed");
}

export interface LoadedPages {
  readonly answer: RequestListener;
  readonly close: () => Promise<void>;
}

/** Loads Next into this process: the server's, or a worker's. */
export async function loadPages(settings: PageSettings, httpServer: Server): Promise<LoadedPages> {
  setEnvironment(settings);
  const dir = installationFolder();
  process.chdir(dir);
  // Next reads the environment as it loads.
  const { default: next } = await import("next");
  const { host: hostname, port, dev } = settings;
  const app = next({ dir, dev, webpack: !dev, turbopack: dev, hostname, port, httpServer });
  await app.prepare();
  return { answer: app.getRequestHandler(), close: () => app.close() };
}

/** What does not apply is removed, so that an inherited ROP_DEMO cannot open a real store to all. */
function setEnvironment(settings: PageSettings): void {
  const { demo, dev, databaseUrl, secret, publicUrl, key, innerUrl } = settings;
  const variables = {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    DATABASE_URL: databaseUrl,
    ROP_FRONT_KEY: key,
    // Where Next fetches the page that an action leads to, which must not queue at the front again.
    __NEXT_PRIVATE_ORIGIN: innerUrl,
    ROP_DATA: undefined,
    ROP_DEMO: demo ? "1" : undefined,
    ROP_PUBLIC_URL: publicUrl,
    SMTP_URL: demo ? undefined : process.env.SMTP_URL,
    NEXTAUTH_SECRET: secret,
    NEXTAUTH_URL: publicUrl,
    AUTH_TRUST_HOST: publicUrl ? undefined : "true",
  };
  for (const [name, value] of Object.entries(variables)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
}
