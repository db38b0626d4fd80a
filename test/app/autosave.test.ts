import { Autosaver, type AutosaveState } from "@/app/components/autosave/autosaver";
import { LocalCopies } from "@/app/components/autosave/local-copies";
import { sendTo } from "@/app/components/autosave/send";
import { watchPage } from "@/app/components/autosave/watch-page";
import { emptyLocalStorage } from "../support/local-storage";

type Note = { text: string };

class NoteSaver extends Autosaver<Note, { accepted: boolean }, Note, { stored: string }> {
  isUnsaved = () => this.state.content.text !== this.state.stored;
  mayExchange = this.isUnsaved;
  contentToSend = () => this.state.content;
  copyToKeep = this.contentToSend;
  send = sendTo<Note | undefined, { accepted: boolean }>("/exchange");
  receive(_answer: unknown, { sending }: AutosaveState<Note>) {
    this.update({ stored: sending!.text });
    this.update({ sending: undefined, failure: undefined, status: "saved" });
  }
}

const lines = {
  up: async () => Response.json({ value: { accepted: true } }),
  down: () => Promise.reject(new TypeError("Failed to fetch")),
  faulty: async () => new Response("Bad gateway", { status: 502 }),
  hung: (signal: AbortSignal) =>
    new Promise((_resolve, reject) => signal.addEventListener("abort", reject)),
  signedOut: async () => Response.json({ failure: { kind: "signed-out", message: "" } }),
  refusing: async () => Response.json({ failure: { kind: "too-large", message: "" } }),
};

function open(state: keyof typeof lines = "up") {
  const [line, requests] = [{ state }, [] as string[]];
  const fetch = (_path: string, { body, signal }: { body: string; signal: AbortSignal }) => {
    requests.push(JSON.parse(body).text);
    return lines[line.state](signal);
  };
  Object.assign(globalThis, { fetch, window: new EventTarget(), document: new EventTarget() });
  const saver = new NoteSaver(
    { content: { text: "" }, stored: "", status: "saved", isKept: true },
    new LocalCopies("note ", "1"),
  );
  const watching = new AbortController();
  watchPage(saver, 700, watching.signal);
  async function type(text: string, thenWait: number) {
    saver.edit({ text });
    await wait(thenWait);
  }
  return { saver, line, requests, type, watching };
}

const wait = (milliseconds: number) => jest.advanceTimersByTimeAsync(milliseconds);
const kept = () => new LocalCopies<Note>("note ").others().map(({ copy }) => copy.text);
const mayLeave = () => window.dispatchEvent(new Event("beforeunload", { cancelable: true }));

beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["nextTick", "queueMicrotask"] });
  emptyLocalStorage();
});
afterEach(() => jest.useRealTimers());

test("typing is saved at a pause, and has a local copy until then", async () => {
  const { requests, type } = open();
  await type("a", 300);
  await type("ab", 300);
  expect([requests, kept()]).toEqual([[], ["ab"]]);
  await wait(400);
  expect([requests, kept()]).toEqual([["ab"], []]);
});

test("one who never pauses is saved all the same", async () => {
  const { requests, type } = open();
  for (let count = 1; count <= 250; count++) await type(String(count), 100);
  expect(requests).toEqual(["200"]);
});

test("a save that hangs is given up and sent again as it was, before what was typed since", async () => {
  const { saver, line, requests, type } = open("hung");
  await type("a", 700);
  line.state = "up";
  await type("ab", 19_000);
  expect([requests, kept()]).toEqual([["a"], ["ab"]]);
  await wait(2000);
  expect([requests, kept(), saver.isUnsaved()]).toEqual([["a", "a", "ab"], [], false]);
});

test("calls made during a request do not pile up behind it", async () => {
  const { saver, line, requests, type } = open("hung");
  await type("a", 700);
  line.state = "down";
  const calls = Promise.all([saver.sync(), saver.sync(), saver.sync()]);
  await wait(21_000);
  expect([await calls, requests]).toEqual([
    [false, false, false],
    ["a", "a"],
  ]);
});

test.each([
  ["down", "offline"],
  ["faulty", "offline"],
  ["signedOut", "refused"],
] as const)("saving resumes by itself after the line was %s", async (state, status) => {
  const { saver, line, type } = open(state);
  await type("a", 700);
  expect([saver.current().status, kept()]).toEqual([status, ["a"]]);
  line.state = "up";
  await wait(4000);
  expect([saver.current().stored, kept()]).toEqual(["a", []]);
});

test("what was refused is kept, and is not sent again until it is changed", async () => {
  const { line, requests, type } = open("refusing");
  await type("too long", 60_000);
  expect(kept()).toEqual(["too long"]);
  line.state = "up";
  await type("short", 700);
  expect(requests).toEqual(["too long", "short"]);
});

test("leaving the page keeps the last keystroke, and asks only while it is unsaved", async () => {
  const { saver } = open();
  saver.edit({ text: "a" });
  expect([mayLeave(), kept()]).toEqual([false, ["a"]]);
  await wait(700);
  expect(mayLeave()).toBe(true);
});

test("a form that is taken off the page sends its typing once more, and then stops", async () => {
  const { saver, requests, watching } = open("down");
  saver.edit({ text: "a" });
  watching.abort();
  await wait(60_000);
  expect([requests, kept()]).toEqual([["a"], ["a"]]);
});

test("a browser that cannot keep a copy is known not to, and still saves", async () => {
  const { saver, requests, type } = open();
  Object.getPrototypeOf(localStorage).setItem = () => {
    throw new Error("Quota exceeded");
  };
  await type("a", 300);
  expect(saver.current().isKept).toBe(false);
  await wait(400);
  expect(requests).toEqual(["a"]);
});

test("a tab with nothing unsaved leaves another tab's copy of the same thing alone", async () => {
  const { type } = open();
  await type("a", 700);
  new LocalCopies("note ", "1").keep({ text: "theirs" });
  expect([mayLeave(), kept()]).toEqual([true, ["theirs"]]);
});

test("a damaged copy hides no other", () => {
  localStorage.setItem("note 1", "{");
  localStorage.setItem("note 2", '{"text":"whole"}');
  expect(kept()).toEqual(["whole"]);
});
