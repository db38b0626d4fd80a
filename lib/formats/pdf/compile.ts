import { existsSync } from "node:fs";
import { Refusal } from "../../messages/refusal";
import type { Code } from "./typst";

export interface Job {
  readonly sources: readonly Code[];
  readonly images: readonly Uint8Array[];
  /** In seconds since 1970. */
  readonly timestamp: number;
}

export type Compilation = { readonly pdf: Uint8Array } | { readonly error: string };

const longestSeconds = 120;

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

/** Kept as text, so that it is the same under every bundler. Its workspace holds only the images. */
const program = `
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
process.once("message", ({ folder, fonts, sources, images, timestamp }) => {
  const load = require("node:module").createRequire(join(folder, "compile.js"));
  const fontBlobs = Object.entries(fonts).flatMap(([name, files]) =>
    files.map((file) => readFileSync(join(load.resolve(name), "..", file))),
  );
  const workspace = join(folder, "no-files");
  const { NodeCompiler } = load("@myriaddreamin/typst-ts-node-compiler");
  const compiler = NodeCompiler.create({ workspace, fontArgs: [{ fontBlobs }] });
  images.forEach((bytes, place) => compiler.mapShadow(join(workspace, "image-" + place), Buffer.from(bytes)));
  const outcomes = sources.map((mainFileContent) => {
    try {
      const compiled = compiler.compile({ mainFileContent });
      const { result } = compiled;
      if (result) return { pdf: compiler.pdf(result, { creationTimestamp: timestamp }) };
      return { error: compiled.takeDiagnostics().shortDiagnostics.map(({ message }) => message).join("; ") };
    } catch (error) {
      return { error: error.message };
    }
  });
  process.send(outcomes, () => process.disconnect());
});`;

/** In a process of its own: native code in a thread can be neither stopped nor survived if it fails. */
export function compile(job: Job): Promise<Compilation[]> {
  // Asked for at run time, so that Next's bundler does not try to follow the program.
  const { spawn } = process.getBuiltinModule("node:child_process");
  const child = spawn(process.execPath, ["--eval", program], {
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    serialization: "advanced",
    timeout: longestSeconds * 1000,
    killSignal: "SIGKILL",
  });
  return new Promise((resolve, reject) => {
    let complaint = "";
    child.stderr?.on("data", (chunk) => (complaint += chunk));
    child.once("message", (outcomes) => resolve(outcomes as Compilation[]));
    child.on("error", reject);
    child.once("close", (_status, signal) =>
      reject(
        signal === "SIGKILL"
          ? new Refusal("too-large", "pdf.tooHeavy", { seconds: longestSeconds })
          : new Error(`Typst stopped: ${complaint}`),
      ),
    );
    // In development, Next's bundler gives this module a folder that does not exist.
    child.send({ ...job, fonts, folder: existsSync(__dirname) ? __dirname : process.cwd() });
  });
}
