import { clusterIn, clusterUrl } from "@/lib/store/embedded/cluster";
import { findPostmaster } from "@/lib/store/embedded/postmaster";
import { startRop, type RopOptions, type RopResult } from "./cli";
import { temporaryFolder } from "./folder";

export interface ServerOptions {
  readonly demo?: boolean;
  readonly dev?: boolean;
  /** A new temporary folder, unless this or `env.DATABASE_URL` is given. */
  readonly data?: string;
  readonly env?: RopOptions["env"];
}

export interface TestServer {
  /** With no slash at its end. */
  readonly url: string;
  /** The link that creates the first admin, while there is none. */
  readonly setupUrl?: string;
  /** For `connect`, or for `rop` as DATABASE_URL. */
  readonly databaseUrl: string;
  stop(signal?: NodeJS.Signals): Promise<RopResult>;
}

/** Starts `rop serve` on a free port, and waits until it is ready. */
export async function startServer(options: ServerOptions = {}): Promise<TestServer> {
  const { demo, dev, env } = options;
  const data = options.data ?? (env?.DATABASE_URL ? undefined : temporaryFolder());
  const flags = [demo && "--demo", dev && "--dev", data && `--data=${data}`];
  const { child, output, ended } = startRop(
    ["serve", "--port=0", ...flags.filter((flag) => typeof flag === "string")],
    { env },
  );
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", () => {
      const address = /ready at (\S+)\n/.exec(output.stdout)?.[1];
      if (address) resolve(address);
    });
    void ended.then(({ stderr }) => reject(new Error(`rop serve ended:\n${stderr}`)));
  });
  const cluster = data && clusterIn(data);
  return {
    url,
    setupUrl: /\S+\/setup\?token=\S+/.exec(output.stdout)?.[0],
    databaseUrl: cluster ? clusterUrl(cluster, findPostmaster(cluster)!.port) : env!.DATABASE_URL!,
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}

/** One server for all the tests of the file or `describe`. Read it inside a test or hook. */
export function useServer(options?: ServerOptions): TestServer {
  const server = {} as TestServer;
  // In a checkout, the first start may have to build the pages.
  beforeAll(async () => void Object.assign(server, await startServer(options)), 900_000);
  afterAll(() => server.stop?.());
  return server;
}
