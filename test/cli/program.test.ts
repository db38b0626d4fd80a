import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { rop, startRop } from "../support/cli";

test("help is a result, and a wrong call is a message with status 2", async () => {
  expect(await rop(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("serve"),
  });
  for (const call of [[], ["srve"], ["serve", "--port=70000"], ["serve", "--data="]]) {
    expect(await rop(call)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/\w/) });
  }
});

test("a reader that closes the pipe early causes no error", async () => {
  const { child, ended } = startRop(["--help"]);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("a refusal with several faults gives a line to each", async () => {
  const { status, stderr } = await rop(["administration", "add", "!", " "]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^symbol: .+\nname: .+\n$/m)]);
});

describe("serve", () => {
  let port: string;
  const holder = createServer();
  beforeAll(async () => {
    await once(holder.listen(0, "127.0.0.1"), "listening");
    port = String((holder.address() as AddressInfo).port);
  });
  afterAll(() => void holder.close());

  test("refuses a busy port in one line, with no stack", async () => {
    expect(await rop(["serve", "--port", port])).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(`^Port ${port} is already in use.*--port.\n$`),
    });
  });

  test("refuses in the language of the terminal", async () => {
    const { stderr } = await rop(["serve", "--port", port], { env: { LC_ALL: "fr_CH.UTF-8" } });
    expect(stderr).toContain("est déjà utilisé");
  });

  test("refuses to put the demonstration behind a public address", async () => {
    const env = { ROP_PUBLIC_URL: "https://rop.example.org" };
    const { stderr } = await rop(["serve", "--demo", "--port", port], { env });
    expect(stderr).toContain("loopback only");
  });
});
