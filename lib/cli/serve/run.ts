import path from "node:path";
import { checkSmtpUrl } from "../../jobs/mail/send";
import { Refusal } from "../../messages/refusal";
import { startNotices } from "../../services/notices/remind";
import { prepareStore } from "../../services/store/prepare";
import { installationFolder, isCheckout } from "../../store/installation";
import { openStore } from "../../store/open";
import { stopSignal } from "../signals";
import type { DataOption } from "../with-store";
import { translate } from "../words";
import { checkExposure, localUrl } from "./address";
import { startFront } from "./front/start";
import { buildPages } from "./pages";
import { startPages } from "./start-pages";

export interface ServeOptions extends DataOption {
  readonly port: number;
  readonly host: string;
  readonly demo?: boolean;
  readonly dev?: boolean;
}

/** Serves until a stop signal, then lets requests finish, and stops the pages and the store. */
export async function serve(options: ServeOptions): Promise<never> {
  const { port, host, data, demo = false, dev = false } = options;
  const publicUrl = checkExposure(host, demo, process.env.ROP_PUBLIC_URL);
  if (dev && !isCheckout()) throw new Refusal("invalid", "cli.serve.devNeedsCheckout");
  const { SMTP_URL: smtpUrl, ROP_MAIL_FROM: from } = process.env;
  if (smtpUrl) checkSmtpUrl(smtpUrl);
  let isStopped = false;
  const stopped = stopSignal().then(() => {
    isStopped = true;
    console.error(translate("cli.serve.stopping"));
  });

  // The port and the store come before the slow build, so that a refusal comes at once.
  const isPublic = publicUrl !== undefined && !demo;
  const front = await startFront({ host, port, isPublic, dev, quiet: demo || dev });
  const closers = [front.close];
  try {
    const store = await openStore({ data, demo });
    closers.push(store.close);
    const contentFolder = path.join(installationFolder(), "content");
    const { secret, setupToken } = await prepareStore(store.database, { demo, contentFolder });
    if (isCheckout() && !dev) await buildPages(stopped);
    if (!isStopped) {
      const settings = { host, demo, dev, databaseUrl: store.url, secret, publicUrl };
      closers.splice(1, 0, await startPages(front, settings, store.database));
      const siteUrl = publicUrl ?? localUrl(host, front.port);
      // The demonstration's addresses cannot exist.
      const mail = smtpUrl && !demo ? { smtpUrl, from, siteUrl } : undefined;
      closers.splice(1, 0, startNotices(store.database, mail));
      announce(siteUrl, store.folder, setupToken);
      await stopped;
    }
  } finally {
    for (const close of closers) await close();
  }
  // The pages' own pool and Next's timers would keep the process alive.
  process.exit(0);
}

function announce(url: string, folder?: string, setupToken?: string): void {
  if (folder) console.error(translate("cli.serve.store", { folder }));
  const lines = [translate("cli.serve.ready", { url })];
  if (setupToken) {
    lines.push(translate("cli.serve.setup", { url: `${url}/setup?token=${setupToken}` }));
  }
  console.log(lines.join("\n"));
}
