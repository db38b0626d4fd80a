import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../support/folder";

const cwd = temporaryFolder();

export function savedByLibreOffice(bytes: Uint8Array) {
  writeFileSync(join(cwd, "text.docx"), bytes);
  const profile = `-env:UserInstallation=file://${cwd}/profile`;
  const options = [profile, "--headless", "--convert-to", "docx", "--outdir", "saved", "text.docx"];
  execFileSync("soffice", options, { cwd, stdio: "pipe" });
  return readFileSync(join(cwd, "saved/text.docx"));
}
