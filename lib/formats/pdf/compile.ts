import { readFileSync } from "node:fs";
import path from "node:path";
import { setImmediate } from "node:timers/promises";
import type * as Typst from "@myriaddreamin/typst-ts-node-compiler";
import type { Code } from "./typst";

export interface TypstInput {
  readonly sources: readonly Code[];
  readonly images: readonly Uint8Array[];
  /** In seconds since 1970. */
  readonly timestamp: number;
  /** Whether the structure is marked for screen readers, as it is by default. */
  readonly tagged?: boolean;
}

export type Compilation =
  { readonly pdf: Uint8Array; readonly pages: number } | { readonly error: string };

/** From the main file of each package. Typst brings the fonts for mathematics and code. */
const fonts = {
  "@expo-google-fonts/tinos": [
    "400Regular/Tinos_400Regular.ttf",
    "400Regular_Italic/Tinos_400Regular_Italic.ttf",
    "700Bold/Tinos_700Bold.ttf",
    "700Bold_Italic/Tinos_700Bold_Italic.ttf",
  ],
  "@expo-google-fonts/noto-naskh-arabic": [
    "400Regular/NotoNaskhArabic_400Regular.ttf",
    "700Bold/NotoNaskhArabic_700Bold.ttf",
  ],
  "@embedpdf/fonts-sc": ["../fonts/NotoSansHans-Regular.otf", "../fonts/NotoSansHans-Bold.otf"],
};

/** No such folder exists, so that a document can read nothing but its images. */
const workspace = path.join(__dirname, "no-files");

let compiler: Typst.NodeCompiler | undefined;

function newCompiler(): Typst.NodeCompiler {
  // Asked for at run time, so that no bundler tries to follow the native code and the fonts.
  const load = process.getBuiltinModule("node:module").createRequire(workspace);
  const fontBlobs = Object.entries(fonts).flatMap(([name, files]) =>
    files.map((file) => readFileSync(path.join(load.resolve(name), "..", file))),
  );
  const { NodeCompiler }: typeof Typst = load("@myriaddreamin/typst-ts-node-compiler");
  return NodeCompiler.create({ workspace, fontArgs: [{ fontBlobs }] });
}

function compileOne(
  typst: Typst.NodeCompiler,
  source: Code,
  options: Typst.RenderPdfOpts,
): Compilation {
  try {
    const compiled = typst.compile({ mainFileContent: source });
    const { result } = compiled;
    if (result) return { pdf: typst.pdf(result, options), pages: result.numOfPages };
    const faults: Error[] = compiled.takeDiagnostics()?.shortDiagnostics ?? [];
    return { error: faults.map(({ message }) => message).join("; ") };
  } catch (error) {
    return { error: (error as Error).message };
  } finally {
    typst.evictCache(0);
  }
}

/** It holds the thread, in native code that nothing caps. `writePublication` runs it in a worker. */
export async function compile({
  sources,
  images,
  timestamp,
  tagged = true,
}: TypstInput): Promise<Compilation[]> {
  const typst = (compiler ??= newCompiler());
  typst.resetShadow();
  images.forEach((bytes, place) =>
    typst.mapShadow(path.join(workspace, `image-${place}`), Buffer.from(bytes)),
  );
  const options = { creationTimestamp: timestamp, pdfTags: tagged };
  const outcomes = sources.map((source) => compileOne(typst, source, options));
  // Typst frees a document's pages only in the turn after its small handle has been collected.
  globalThis.gc?.();
  await setImmediate();
  return outcomes;
}
