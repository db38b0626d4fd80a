import { execFileSync } from "node:child_process";
import path from "node:path";

const cases = {
  up: ["lib/records/probe.ts", 'export { transact } from "../services/context";'],
  down: ["lib/services/board/probe.ts", 'export { submit } from "../submissions/submit";'],
  laterService: ["lib/services/drafts/probe.ts", 'export { decide } from "../board/decide";'],
  laterType: [
    "lib/services/rules/probe.ts",
    'export type Later = import("../submissions/receive").Receipt;',
  ],
  unplaced: ["lib/services/elsewhere/probe.ts", "export const answer = 1;"],
  store: ["lib/drafting/probe.ts", 'export type { Database } from "../store/database";'],
  node: ["lib/drafting/probe.ts", 'export { readFile } from "node:fs";'],
  global: ["lib/drafting/probe.ts", "export const home = process.env.HOME;"],
};

// ESLint loads its configuration with import(), which jest does not allow.
const script = `
  const eslint = new (require("eslint").ESLint)();
  const lint = async ([name, [filePath, text]]) => {
    const [{ messages }] = await eslint.lintText(text, { filePath });
    return [name, messages.map(({ message }) => message).join(" ")];
  };
  Promise.all(Object.entries(JSON.parse(process.argv[1])).map(lint))
    .then((found) => console.log(JSON.stringify(Object.fromEntries(found))));
`;

let said;

beforeAll(() => {
  const options = { cwd: path.join(__dirname, "../.."), encoding: "utf8" };
  said = JSON.parse(execFileSync(process.execPath, ["-e", script, JSON.stringify(cases)], options));
});

test("lint lets an import point down the layers, and not up", () => {
  expect(said.down).toBe("");
  expect(said.up).toContain("lib/records may not import lib/services/context");
});

test("a service cannot import a later step of the procedure, even for a type", () => {
  expect(said.laterService).toContain("lib/services/drafts may not import lib/services/board");
  expect(said.laterType).toContain("lib/services/rules may not import lib/services/submissions");
});

test("a new folder must be given its place", () => {
  expect(said.unplaced).toContain("Give this folder a place");
});

test("what the desk runs in the browser can reach neither the store nor Node", () => {
  expect(said.store).toContain("lib/drafting may not import lib/store");
  expect(said.node).toContain("runs in the browser");
  expect(said.global).toContain("runs in the browser");
});
