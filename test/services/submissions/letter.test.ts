import { randomBytes, randomUUID } from "node:crypto";
import { PassThrough, Readable } from "node:stream";
import { attachmentInParts } from "@/app/downloads/attachment";
import { anyone, operator } from "@/lib/procedure/roles";
import { verifyRecord } from "@/lib/services/record/verify";
import {
  openAttachment,
  type OpenedFile,
  readAttachment,
} from "@/lib/services/submissions/attachment";
import {
  abandonUpload,
  openOurLetter,
  readOurLetter,
  removeOurLetter,
} from "@/lib/services/submissions/letter";
import { readOurSubmission } from "@/lib/services/submissions/our-submission";
import { submit } from "@/lib/services/submissions/submit";
import { submitUnsent } from "@/lib/services/submissions/submit-unsent";
import { uploadLetter } from "@/lib/services/submissions/upload-letter";
import { sha256 } from "@/lib/store/hash";
import { circulated, refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { eventually } from "../../support/eventually";
import { actingAs } from "../../support/people";
import { days, drafted, sent } from "./scene";

const store = useDatabase();

const part = 300_000;

const hashOf = async (file: OpenedFile) =>
  sha256(new Uint8Array(await attachmentInParts(file).arrayBuffer()));

async function scene() {
  const { database } = store;
  const id = await circulated(database, [days]);
  const focal = await actingAs(database, "focal-point", "F");
  await drafted(focal, id, {});
  const { fingerprint: reviewed } = await readOurSubmission(focal, id);
  const upload = (name: string, ...chunks: Buffer[]) =>
    uploadLetter(focal, id, { name, chunks: Readable.from(chunks) });
  const send = (letter?: string, key = randomUUID()) =>
    submitUnsent(focal, id, { language: "en", reviewed, key, letter });
  /** An upload of which one part has arrived. */
  async function begin(name: string) {
    const link = new PassThrough();
    const done = uploadLetter(focal, id, { name, chunks: link });
    link.write(randomBytes(part));
    await eventually(async () =>
      expect(await database.unsentLetterPart.count({ where: { letter: { name } } })).toBe(1),
    );
    return { link, done };
  }
  return { database, id, focal, upload, send, begin };
}

test("an uploaded letter is submitted whole, once, under the hash that it has when sent along", async () => {
  const { database, id, focal, upload, send } = await scene();
  const chunks = [part, part, 7].map((size) => randomBytes(size));
  const bytes = Buffer.concat(chunks);
  const letter = await upload("C:\\scans\\lettre signée.pdf", ...chunks);
  expect(letter).toMatchObject({
    name: "lettre signée.pdf",
    size: bytes.length,
    hash: sha256(bytes),
  });
  expect(await hashOf(await openOurLetter(focal, id))).toBe(letter.hash);

  const key = randomUUID();
  const [first, again] = await Promise.all([send(letter.id, key), send(letter.id, key)]);
  expect(again).toEqual(first);
  const published = await openAttachment({ database, actor: anyone }, id, first.receipt);
  expect([published.name, await hashOf(published)]).toEqual([letter.name, letter.hash]);
  expect((await sent(focal, id, { name: letter.name, bytes })).hash).toBe(first.hash);
});

test("the seal of a letter covers its bytes", async () => {
  const { database, upload, send } = await scene();
  const { receipt } = await send((await upload("a.pdf", Buffer.from("Yes."))).id);
  const faults = async () => (await verifyRecord({ database, actor: operator })).faults;
  expect(await faults()).toEqual([]);
  await database.$executeRaw`ALTER TABLE "Attachment" DISABLE TRIGGER refuse_update`;
  await database.attachment.updateMany({ data: { bytes: Buffer.from("No.") } });
  expect(await faults()).toEqual([
    { key: "record.rowAltered", values: { row: `Attachment ${receipt}` } },
  ]);
});

test("until it is submitted, nobody else can read, remove or send it", async () => {
  const { database, id, focal, upload } = await scene();
  const [other, bureau] = [
    await actingAs(database, "focal-point", "D"),
    await actingAs(database, "bureau"),
  ];
  const entries = await database.auditEntry.count();
  const letter = await upload("a.pdf", Buffer.from("Ours"));
  const content = {
    language: "en",
    comments: [{ rule: days.rule, position: "support" }],
    letter: letter.id,
  };
  expect(await refusalOf(openOurLetter(other, id))).toBe("letter.none");
  expect(await refusalOf(openOurLetter(bureau, id))).toBe("refusals.forbidden.submit");
  expect(await refusalOf(submit(other, id, content))).toBe("letter.changed");
  await removeOurLetter(other, id, letter.id);
  expect(await database.auditEntry.count()).toBe(entries);
  const { receipt } = await submit(focal, id, content);
  expect((await readAttachment(other, id, receipt)).name).toBe("a.pdf");
});

test("a stale page neither sends nor removes a letter that it did not show", async () => {
  const { database, id, focal, upload, send } = await scene();
  const first = await upload("a.pdf", Buffer.from("First"));
  const second = await upload("a.pdf", Buffer.from("Second"));
  expect(await refusalOf(send())).toBe("letter.changed");
  expect(await refusalOf(send(first.id))).toBe("letter.changed");
  expect(await removeOurLetter(focal, id, first.id)).toEqual({ letter: second });
  expect(await removeOurLetter(focal, id, second.id)).toEqual({});
  expect(await refusalOf(send(second.id))).toBe("letter.changed");
  expect(await database.unsentLetterPart.count()).toBe(0);
  expect((await send("")).late).toBe(false);
});

test("an upload under way holds no transaction, and holds up Submit until it falls silent", async () => {
  const { database, send, begin } = await scene();
  const { link, done } = await begin("slow.pdf");
  expect(
    await database.$queryRaw`SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction'`,
  ).toEqual([]);
  expect(await refusalOf(send())).toBe("letter.arriving");
  await database.unsentLetter.updateMany({ data: { heardAt: new Date(Date.now() - 61_000) } });
  await send();
  link.end();
  expect((await done).size).toBe(part);
});

test("an upload that breaks off, is empty or is too large leaves the earlier letter and nothing else", async () => {
  const { database, id, focal, upload, begin } = await scene();
  const letter = await upload("a.pdf", Buffer.from("First"));
  const { link, done } = await begin("cut.pdf");
  link.destroy(new Error("Cut"));
  await expect(done).rejects.toThrow("Cut");
  expect(await refusalOf(upload("empty.pdf"))).toBe("refusals.fileMissing");
  expect(await refusalOf(upload("huge.pdf", randomBytes(part), Buffer.alloc(25 * 2 ** 20)))).toBe(
    "refusals.fileTooLarge",
  );
  expect(await readOurLetter(focal, id)).toEqual({ letter });
  expect(await database.unsentLetterPart.count()).toBe(1);
});

test("of two uploads, the one begun later stands", async () => {
  const { id, focal, upload, begin } = await scene();
  const { link, done } = await begin("slow.pdf");
  const letter = await upload("quick.pdf", Buffer.from("Quick"));
  link.end();
  expect(await refusalOf(done)).toBe("letter.stopped");
  expect(await readOurLetter(focal, id)).toEqual({ letter });
});

test("a sender whose link hangs gives the upload up, and submits at once with the earlier letter", async () => {
  const { id, focal, upload, send, begin } = await scene();
  const letter = await upload("first.pdf", Buffer.from("First"));
  const { link, done } = await begin("hanging.pdf");
  expect(await abandonUpload(focal, id, "first.pdf")).toMatchObject({
    letter,
    arriving: { name: "hanging.pdf" },
  });
  expect(await abandonUpload(focal, id, "hanging.pdf")).toEqual({ letter });
  await send(letter.id);
  link.end("More");
  expect(await refusalOf(done)).toBe("letter.stopped");
});
