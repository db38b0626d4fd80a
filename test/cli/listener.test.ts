import { once } from "node:events";
import { get, type ServerResponse } from "node:http";
import { listen } from "@/lib/cli/serve/listener";

test("a request waits for the pages, and closing waits for its answer", async () => {
  const listener = await listen("127.0.0.1", 0, false);
  const answer = fetch(`http://127.0.0.1:${listener.port}`);
  await once(listener.server, "request");
  const response = await new Promise<ServerResponse>((resolve) =>
    listener.answerWith((_request, response) => resolve(response)),
  );
  const closed = listener.close();
  setImmediate(() => response.end("received"));
  expect(await (await answer).text()).toBe("received");
  await closed;
});

test.each([
  [false, 421],
  [true, 200],
])("with a public URL: %s, a request for another host name gets %d", async (isPublic, status) => {
  const listener = await listen("127.0.0.1", 0, isPublic);
  listener.answerWith((_request, response) => response.end());
  const headers = { host: "rop.example.org" };
  const [response] = await once(
    get({ host: "127.0.0.1", port: listener.port, headers }),
    "response",
  );
  await listener.close();
  expect(response.statusCode).toBe(status);
});
