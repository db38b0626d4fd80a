import { spawn } from "node:child_process";
import { once } from "node:events";
import type { RequestListener } from "node:http";
import path from "node:path";
import { Refusal } from "../../messages/refusal";
import { installationFolder } from "../../store/installation";
import type { Listener } from "./listener";
import { sharingPages } from "./shared-pages";

export interface PageSettings {
  readonly host: string;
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

/** Runs Next in this process, behind the listener. Gives the function that stops it. */
export async function startPages(
  listener: Listener,
  settings: PageSettings,
  front: (pages: RequestListener) => RequestListener,
): Promise<() => Promise<void>> {
  setEnvironment(settings);
  const dir = installationFolder();
  process.chdir(dir);
  // Next reads the environment as it loads.
  const { default: next } = await import("next");
  const { host: hostname, dev } = settings;
  const { port, server: httpServer } = listener;
  const app = next({ dir, dev, webpack: !dev, turbopack: dev, hostname, port, httpServer });
  await app.prepare();
  listener.answerWith(front(sharingPages(app.getRequestHandler())));
  return () => app.close();
}

/** What does not apply is removed, so that an inherited ROP_DEMO cannot open a real store to all. */
function setEnvironment({ demo, dev, databaseUrl, secret, publicUrl }: PageSettings): void {
  const variables = {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    DATABASE_URL: databaseUrl,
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
