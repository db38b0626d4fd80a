import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { build } from "esbuild";

const page = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Editor</title>
<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/editor-page.css">
<main></main><script type="module" src="/editor-page.js"></script>`;

const types = new Map([
  [".js", "text/javascript"],
  [".css", "text/css"],
]);

/** Serves the editor alone on loopback, under a strict content security policy. */
export async function serveEditor() {
  const { outputFiles } = await build({
    entryPoints: [path.join(__dirname, "editor-page.tsx")],
    tsconfig: path.join(__dirname, "../../tsconfig.json"),
    jsx: "automatic",
    bundle: true,
    splitting: true,
    format: "esm",
    loader: { ".woff2": "file" },
    alias: { "~@fontsource/stix-two-math": "@fontsource/stix-two-math" },
    outdir: "/",
    write: false,
  });
  const files = new Map(outputFiles.map((file) => [file.path, file.contents]));
  const server = createServer(({ url = "" }, response) => {
    response.writeHead(200, {
      "Content-Type": types.get(path.extname(url)) ?? "text/html",
      "Content-Security-Policy":
        "default-src 'self'; img-src 'self' data:; style-src-attr 'unsafe-inline'",
    });
    response.end(files.get(url) ?? page);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, server };
}
