import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { sharingPages } from "@/lib/cli/serve/shared-pages";
import { eventually } from "../support/eventually";

/** A server whose pages say which making they are, and wait until they are let go. */
async function crowd(requests: RequestInit[], status = 200) {
  let [makings, arrived] = [0, 0];
  let letGo = () => {};
  const allowed = new Promise<void>((resolve) => (letGo = resolve));
  const pages = sharingPages(async (_request, response) => {
    const making = (makings += 1);
    await allowed;
    response.statusCode = status;
    response.setHeader("Content-Type", "text/html");
    response.write("Making ");
    response.end(String(making));
  });
  const server = createServer((request, response) => {
    arrived += 1;
    pages(request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const answers: Promise<string>[] = [];
  for (const request of requests) {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/circulars/CCRR-1`;
    answers.push(
      fetch(url, request).then(
        async (answer) => `${answer.headers.get("content-type")} ${await answer.text()}`,
      ),
    );
    await eventually(() => expect(arrived).toBe(answers.length));
  }
  letGo();
  const texts = await Promise.all(answers);
  server.close().closeAllConnections();
  return texts.map((text) => Number(/^text\/html Making (\d+)$/.exec(text)?.[1]));
}

test("readers share a page, but never one that was begun before they asked", async () => {
  expect(await crowd([{}, {}, {}, {}])).toEqual([1, 2, 2, 2]);
});

test("a signed-in user, another language and a change are each answered alone", async () => {
  const signedIn = { headers: { cookie: "rop-locale=fr; next-auth.session-token=1" } };
  const others = [
    { headers: { "accept-language": "fr" } },
    { headers: { cookie: "rop-locale=ar" } },
    { method: "POST" },
  ];
  expect(await crowd([{}, signedIn, signedIn, signedIn, ...others])).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

test("a failure is not passed on to the others", async () => {
  expect(await crowd([{}, {}, {}], 500)).toEqual([1, 2, 3]);
});
