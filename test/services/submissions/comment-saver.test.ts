import { randomUUID } from "node:crypto";
import { CommentSaver } from "@/app/components/comments/drafting/comment-saver";
import { type Editing, keptComments } from "@/app/components/comments/drafting/copies";
import { viewSaving } from "@/app/components/comments/drafting/draft-view";
import { translatorFor } from "@/lib/messages/translate";
import { readOurSubmission } from "@/lib/services/submissions/our-submission";
import { saveComment } from "@/lib/services/submissions/save-comment";
import { circulated } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { emptyLocalStorage } from "../../support/local-storage";
import { actingAs } from "../../support/people";
import { days, drafted } from "./scene";

const store = useDatabase();
const content = { rule: days.rule, provision: "2", position: "question", text: "" };

async function start() {
  emptyLocalStorage();
  const circular = await circulated(store.database, [days]);
  const context = await actingAs(store.database, "administration", "F");
  const owner = { circular, user: context.actor.userId! };
  const id = randomUUID();
  function open(editing = { id, version: 0, content } as Editing) {
    const line = { state: "up" as "up" | "losing answers" | "slow", deliver: async () => {} };
    const send = async (sent: unknown) => {
      const save = () => saveComment(context, circular, sent);
      if (line.state === "up") return { value: viewSaving(await save(), translatorFor("en")) };
      if (line.state === "slow") line.deliver = async () => void (await save());
      else await save();
      throw new Error("No answer");
    };
    const saver = new CommentSaver(owner, editing, send, () => {});
    const type = (text: string) => (saver.edit({ text }), saver.sync());
    return { saver, line, type };
  }
  const stored = async () =>
    (await readOurSubmission(context, circular)).drafts.map(({ comment }) => comment.text);
  return { context, owner, id, open, stored };
}

test("a form that is only opened saves nothing", async () => {
  const { open, stored } = await start();
  expect([await open().saver.sync(), await stored()]).toEqual([true, []]);
});

test("a save that arrives long after it was given up undoes no later typing", async () => {
  const { open, stored } = await start();
  const { line, type } = open();
  for (const word of ["One", "Two"]) {
    line.state = "slow";
    expect(await type(word)).toBe(false);
    line.state = "up";
    expect(await type(`${word} more`)).toBe(true);
    await line.deliver();
    expect(await stored()).toEqual([`${word} more`]);
  }
});

test("a save whose answer was lost is not taken for a colleague's, even after a reload", async () => {
  const { owner, open, stored } = await start();
  const { line, type } = open();
  line.state = "losing answers";
  await type("A\r\n");
  await type("AB");
  expect(await open(keptComments(owner)[0]).saver.sync()).toBe(true);
  expect([await stored(), keptComments(owner)]).toEqual([["AB"], []]);
});

test("a colleague's save after a lost answer is shown, and replaced only on request", async () => {
  const { context, owner, id, open, stored } = await start();
  const { saver, line, type } = open();
  line.state = "losing answers";
  await type("Mine");
  await drafted(context, owner.circular, { text: "Theirs" }, { id, version: 1 });
  line.state = "up";
  expect(await type("Mine, longer")).toBe(false);
  expect(saver.current().overtaken?.theirs?.comment.text).toBe("Theirs");
  expect([await saver.insist(), await stored()]).toEqual([true, ["Mine, longer"]]);
});

test("a copy that release 0.1.0 left in the browser is saved", async () => {
  const { owner, id, open, stored } = await start();
  localStorage.setItem(
    `rop comment ${owner.user} ${owner.circular} ${id}`,
    JSON.stringify({ id, version: 0, content: { ...content, text: "Left behind" } }),
  );
  await open(keptComments(owner)[0]).saver.sync();
  expect([await stored(), Object.keys(localStorage)]).toEqual([["Left behind"], []]);
});
