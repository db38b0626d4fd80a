import fc from "fast-check";
import { anyone } from "@/lib/procedure/roles";
import { isPosted } from "@/lib/procedure/standing";
import { asItStands, circularQuery } from "@/lib/records/circular";
import {
  deadlineInForce,
  formerReceipts,
  formerRevisionIds,
  isPublicVersion,
} from "@/lib/records/in-sql";
import { submissionsOn } from "@/lib/records/submission";
import { visibleTo } from "@/lib/records/version";
import type { Transaction } from "@/lib/store/database";
import { useDatabase } from "../support/database";

const store = useDatabase();
const rules = ["9.27", "11.31", "B3"];
const symbols = ["F", "G"];

/** Few instants, a millisecond apart, so that arrivals often fall on a deadline or on each other. */
const instant = (tick: number) => new Date(Date.UTC(2020, 0, 1) + tick);

const circularPlan = fc.record({
  published: fc.boolean(),
  /** The first is the circular itself, and the rest are its corrigenda. */
  issues: fc.array(
    fc.record({
      extension: fc.nat(2),
      actions: fc.tuple(...rules.map(() => fc.constantFrom("none", "circulate", "withdraw"))),
      /** The circular from which the base of its revisions was reconstructed. */
      base: fc.option(fc.nat(2), { freq: 2 }),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  arrivals: fc.array(
    fc.record({
      symbol: fc.constantFrom(...symbols),
      tick: fc.nat(6),
      acts: fc.subarray(["cosign", "retract", "withdraw", "return"] as const, { maxLength: 1 }),
      /** How often it was ruled timely, or the ruling revoked, in turn. */
      rulings: fc.nat(3),
    }),
    { maxLength: 6 },
  ),
});

type Plan = typeof circularPlan extends fc.Arbitrary<infer Value> ? Value : never;

async function addIssues(database: Transaction, circularId: string, { issues }: Plan) {
  let tick = 2;
  for (const [sequence, { extension, actions, base }] of issues.entries()) {
    const having = (action: string) => rules.filter((_rule, at) => actions[at] === action);
    const corrigendumId = sequence > 0 ? `${circularId} ${sequence}` : undefined;
    if (corrigendumId) {
      await database.corrigendum.create({
        data: {
          ...{ id: corrigendumId, circularId, sequence, number: sequence },
          ...{ kind: "corrigendum", language: "en", explanation: "" },
          deadline: extension > 0 ? instant((tick += extension)) : null,
          withdrawnRules: having("withdraw"),
        },
      });
    }
    for (const rule of having("circulate")) {
      const draft = await database.draft.create({ data: { rule, language: "en" } });
      await database.revision.create({
        data: {
          ...{ circularId, corrigendumId, rule, draftId: draft.id, annex: 1, place: 0 },
          ...{ language: "en", marker: "MOD", provisionIds: {} },
          baseId: base === null ? null : `from C${base}`,
        },
      });
    }
  }
}

async function addArrivals(database: Transaction, circularId: string, { arrivals }: Plan) {
  for (const [number, { symbol, tick, acts, rulings }] of arrivals.entries()) {
    const kinds = [
      ...(["ruleTimely", "revokeRuling", "ruleTimely"] as const).slice(0, rulings),
      ...acts,
    ];
    await database.submission.create({
      data: {
        ...{ receipt: `${circularId}-${number}`, circularId, administrationSymbol: symbol, number },
        ...{ language: "en", receivedAt: instant(tick), hash: "", submittedBy: "" },
        acts: {
          create: kinds.map((kind, number) => ({ kind, number, actor: "", at: instant(9) })),
        },
      },
    });
  }
}

async function fill(database: Transaction, plans: readonly Plan[]) {
  await database.administration.createMany({
    data: symbols.map((symbol) => ({ symbol, names: {} })),
  });
  await database.version.create({
    data: { id: "loaded", rule: "B3", number: 9, provisionIds: {} },
  });
  for (const [number, { published }] of plans.entries()) {
    const id = `C${number}`;
    await database.circular.create({
      data: {
        id,
        number: id,
        date: "",
        deadline: instant(2),
        publishedAt: published ? instant(0) : null,
      },
    });
    await database.version.create({
      data: { id: `from ${id}`, rule: "B3", number, provisionIds: {}, reconstructedFromId: id },
    });
  }
  for (const [number, plan] of plans.entries()) {
    await addIssues(database, `C${number}`, plan);
    await addArrivals(database, `C${number}`, plan);
  }
}

const sorted = (rows: readonly { id: string }[]) => [...new Set(rows.map(({ id }) => id))].sort();

async function byLoaders(database: Transaction) {
  const rows = await database.circular.findMany({ ...circularQuery, orderBy: { id: "asc" } });
  const circulars = rows.map((row) => asItStands(row, instant(9)));
  const submissions = [];
  for (const circular of circulars) submissions.push(...(await submissionsOn(database, circular)));
  return {
    deadlines: circulars.map(({ deadline }) => ({ deadline })),
    formerRevisions: sorted(circulars.flatMap(({ formerRevisions }) => formerRevisions)),
    formerReceipts: sorted(
      submissions.filter((each) => !isPosted(each)).map(({ receipt }) => ({ id: receipt })),
    ),
    publicVersions: sorted(await database.version.findMany({ where: visibleTo(anyone) })),
  };
}

async function bySql(database: Transaction) {
  return {
    deadlines:
      await database.$queryRaw`SELECT ${deadlineInForce} AS deadline FROM "Circular" circular ORDER BY id`,
    formerRevisions: sorted(await database.$queryRaw(formerRevisionIds)),
    formerReceipts: sorted(
      await database.$queryRaw`SELECT receipt AS id FROM (${formerReceipts}) former`,
    ),
    publicVersions: sorted(
      await database.$queryRaw`SELECT id FROM "Version" version WHERE ${isPublicVersion}`,
    ),
  };
}

test("SQL and the loaders agree on the deadline, on what still stands and on what is public", async () => {
  const undo = new Error("The next run starts from an empty store");
  const agree = (plans: Plan[]) =>
    store.database
      .$transaction(
        async (database) => {
          await fill(database, plans);
          expect(await bySql(database)).toEqual(await byLoaders(database));
          throw undo;
        },
        { timeout: 60_000 },
      )
      .catch((error) => (error === undo ? undefined : Promise.reject(error)));
  await fc.assert(fc.asyncProperty(fc.tuple(circularPlan, circularPlan, circularPlan), agree), {
    seed: 1,
    numRuns: 50,
  });
});
