import { answerQuestion } from "@/app/drafts/desk/examine";
import { DeskSession } from "@/app/drafts/desk/session";
import { readDesk } from "@/lib/services/drafts/desk";
import { type Exchange, exchangeSave } from "@/lib/services/drafts/exchange";
import { listSaves } from "@/lib/services/drafts/history";
import { useDatabase } from "../../support/database";
import { drafted, english, text } from "../../support/drafted";
import { emptyLocalStorage } from "../../support/local-storage";
import { actingAs } from "../../support/people";

const store = useDatabase();
const original = text(...english);

async function start() {
  emptyLocalStorage();
  const draft = await drafted(await actingAs(store.database, "bureau"));
  async function open(context = draft.context) {
    const user = context.actor.userId ?? "";
    const line = { state: "up" as "up" | "down" | "losing answers", meanwhile: () => {} };
    const send = async (exchange: Exchange) => {
      if (line.state === "down") throw new TypeError("Failed to fetch");
      const value = JSON.parse(JSON.stringify(await exchangeSave(context, draft.id, exchange)));
      if (line.state === "losing answers") throw new TypeError("Failed to fetch");
      line.meanwhile();
      line.meanwhile = () => {};
      return { value };
    };
    const session = new DeskSession(await readDesk(context, draft.id), user, send);
    const shown = () => session.current().content.markdown;
    const type = (from: string, to: string) =>
      session.edit({ markdown: shown().replace(from, to) });
    return { session, line, shown, type };
  }
  return { draft, open, stored: async () => (await draft.content()).markdown };
}

test("a desk that is only opened saves nothing", async () => {
  const { draft, open } = await start();
  expect(await (await open()).session.sync()).toBe(true);
  expect(await listSaves(draft.context, draft.id)).toHaveLength(1);
});

test("typing during a save survives the merge that the save brings back", async () => {
  const { open, stored } = await start();
  const [first, second] = [await open(), await open()];
  first.type("weekly", "monthly");
  await first.session.sync();
  second.type("30", "4");
  second.line.meanwhile = () => second.type("4 days", "45 days");
  await second.session.sync();
  await second.session.sync();
  await first.session.sync();
  const wanted = original.replace("30", "45").replace("weekly", "monthly");
  expect([first.shown(), second.shown(), await stored()]).toEqual([wanted, wanted, wanted]);
});

test("a save whose answer was lost does not conflict with the typing that followed", async () => {
  const { open, stored } = await start();
  const { session, line, type } = await open();
  line.state = "losing answers";
  type("30", "4");
  expect(await session.sync()).toBe(false);
  type("4 days", "45 days");
  line.state = "up";
  expect(await session.sync()).toBe(true);
  expect(await stored()).toContain("45 days");
});

test("a conflict waits for a choice, and keeps what is typed meanwhile", async () => {
  const { open, stored } = await start();
  const [first, second] = [await open(), await open()];
  first.type("30", "60");
  await first.session.sync();
  second.type("30", "45");
  expect(await second.session.sync()).toBe(false);
  second.type("weekly", "monthly");
  expect(second.session.current().dispute?.conflicts).toMatchObject([{ address: "1" }]);
  second.session.current().dispute?.settle(["theirs"]);
  await second.session.sync();
  expect(await stored()).toBe(original.replace("30", "60").replace("weekly", "monthly"));
});

test("what two closed tabs left unsaved comes back, and only to the user who typed it", async () => {
  const { open, stored } = await start();
  for (const [from, to] of [
    ["30", "45"],
    ["weekly", "monthly"],
  ]) {
    const { session, line, type } = await open();
    line.state = "down";
    type(from, to);
    await session.sync();
  }
  await (await open(await actingAs(store.database, "bureau", undefined, "2"))).session.recover();
  expect(await stored()).toBe(original);
  await (await open()).session.recover();
  expect(await stored()).toBe(original.replace("30", "45").replace("weekly", "monthly"));
  expect(Object.keys(localStorage)).toEqual([]);
});

test("a copy that release 0.1.0 left in the browser is saved", async () => {
  const { draft, open, stored } = await start();
  const content = await draft.content();
  const markdown = original.replace("30", "45");
  localStorage.setItem(
    `rop.draft ${draft.context.actor.userId} ${draft.id} en k3x9`,
    JSON.stringify({
      saved: { number: 1, content },
      content: { ...content, markdown },
      reasonsOn: original,
    }),
  );
  await (await open()).session.recover();
  expect([await stored(), Object.keys(localStorage)]).toEqual([markdown, []]);
});

test("reasons follow a renumbering even when the analysis answers late", async () => {
  const { draft, open } = await start();
  const { session, type } = await open();
  session.edit({ reasons: [{ provision: "3", markdown: "Because.\n" }] });
  type("3 The finding", "3 A fee is due.\n\n4 The finding");
  const question = session.question();
  type("4 The finding", "4 Receipts are kept.\n\n5 The finding");
  session.answer(question, answerQuestion(question));
  await session.sync();
  expect((await draft.content()).reasons).toMatchObject([{ provision: "5" }]);
});
