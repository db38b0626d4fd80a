import fc from "fast-check";
import { compareTrees } from "@/lib/redline/compare";
import {
  type AppliedProposals,
  applyProposal,
  attributeChanges,
  withdrawProposal,
} from "@/lib/redline/merge/apply";
import type { PlacedProposal } from "@/lib/redline/merge/proposal";
import { chooseMerge } from "@/lib/redline/merge/three-way";
import {
  blocksOf,
  edited,
  entry,
  finding,
  linesOf,
  notice,
  review,
  rule,
  sample,
  steps,
  textOf,
  treeOfWords,
} from "./texts";

const circulated = textOf(...rule);
const on = (id: string, index: number, ...text: string[]) => ({
  id,
  index,
  blocks: blocksOf(...text),
});
const outcome = (application: AppliedProposals) =>
  application.kind === "applied" ? linesOf(application.tree) : application.kind;

const six = notice.replace("five", "six");
const may = notice.replace("shall", "may");
const both = may.replace("five", "six");
const fees = "6.1bis Fees are due in advance.";
const restoring = { id: "R", suppressed: { insertAt: 1 }, blocks: blocksOf(fees) };
const renumbered = review.replace("6.4", "6.3");

describe("on a final draft that staff have edited and renumbered", () => {
  const current = [may, finding, renumbered];

  test.each<[string, PlacedProposal, string[]]>([
    ["another word", on("F", 0, six), current.with(0, both)],
    [
      "a renumbered provision",
      on("F", 3, review.replace("any", "its")),
      current.with(2, renumbered.replace("any", "its")),
    ],
    ["a deletion", on("F", 1), [may, renumbered]],
    ["an addition", on("F", 0, notice, fees), current.toSpliced(1, 0, fees)],
    ["a suppressed provision", restoring, current.toSpliced(1, 0, fees)],
    ["the whole Rule", { id: "F", blocks: blocksOf(six, entry, review) }, [both, renumbered]],
  ])("a proposal on %s is applied, and withdrawn", (_, proposal, expected) => {
    expect(outcome(applyProposal(circulated, textOf(...current), proposal))).toEqual(expected);
    expect(outcome(applyProposal(circulated, textOf(...expected), proposal))).toEqual(expected);
    expect(outcome(withdrawProposal(circulated, textOf(...expected), proposal))).toEqual(current);
  });

  test("a proposal on the words that they changed is a conflict to choose from", () => {
    const must = notice.replace("shall", "must");
    const application = applyProposal(circulated, textOf(...current), on("F", 0, must));
    const chosen = application.kind === "conflict" && chooseMerge(application.merge, ["theirs"]);
    expect(chosen).toEqual(textOf(...current.with(0, must)));
  });
});

test("withdrawing words that staff have changed since is a conflict", () => {
  const current = textOf(...rule.with(0, notice.replace("five", "ten")));
  expect(outcome(withdrawProposal(circulated, current, on("F", 0, six)))).toBe("conflict");
});

test("withdrawing keeps a change that another accepted proposal also makes", () => {
  const current = textOf(...rule.with(0, both));
  const withdrawn = withdrawProposal(circulated, current, on("F", 0, both), [on("G", 0, six)]);
  expect(outcome(withdrawn)).toEqual(rule.with(0, six));
});

test("of two close proposals that the first rules let in, one can still be withdrawn", () => {
  const weeks = notice.replace("days", "weeks");
  const current = textOf(...rule.with(0, weeks.replace("five", "six")));
  const withdrawn = withdrawProposal(circulated, current, on("F", 0, six), [on("G", 0, weeks)]);
  expect(outcome(withdrawn)).toEqual(rule.with(0, weeks));
});

describe("a change in the final draft", () => {
  const origins = (final: string[], ...proposals: PlacedProposal[]) =>
    attributeChanges(compareTrees(circulated, textOf(...final)), proposals).map(
      ({ entry, proposals, editedByStaff }) =>
        [entry, ...proposals, ...(editedByStaff ? ["staff"] : [])].join(" "),
    );

  test("names every proposal that it came from", () => {
    const proposals = [on("F", 0, six), on("G", 0, may), on("J", 2), restoring];
    expect(origins([both, fees, finding, review], ...proposals)).toEqual(["0 F G", "1 R", "3 J"]);
  });

  test("is staff's where no proposal asked for it", () => {
    expect(origins([both, finding, renumbered], on("F", 0, six))).toEqual([
      "0 F staff",
      "2 staff",
      "3 staff",
    ]);
  });

  test("is not owed to a proposal whose words staff took out again", () => {
    expect(origins(rule.with(0, may), on("F", 0, six))).toEqual(["0 staff"]);
  });

  test("is owed to both where staff reworded an added provision", () => {
    expect(origins(rule.toSpliced(1, 0, fees.replace("due", "paid")), restoring)).toEqual([
      "1 R staff",
    ]);
  });

  test("is not staff's where they chose one of two accepted alternatives", () => {
    const ten = on("G", 0, notice.replace("five", "ten"));
    expect(origins(rule.with(0, six), on("F", 0, six), ten)).toEqual(["0 F"]);
  });

  test("is never staff's when one proposal was applied and nothing else", () => {
    const base = treeOfWords(sample);
    const property = fc.property(steps, (script) => {
      const final = edited("p", script);
      for (const each of attributeChanges(compareTrees(base, final), [{ id: "F", ...final }])) {
        expect(each).toMatchObject({ proposals: ["F"], editedByStaff: false });
      }
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });
});

test("proposals far apart in one provision can be accepted and withdrawn in any order", () => {
  const words = notice.split(" ");
  const changed = (places: number[]) =>
    words
      .map((word, at) => (places.includes(at) ? word.replace(/\w+/, `new${at}`) : word))
      .join(" ");
  const places = fc.shuffledSubarray([1, 6, 12]);
  const property = fc.property(places, (order) => {
    order.forEach((at, done) => {
      const proposal = on("F", 0, changed([at]));
      const draft = (made: number[]) => rule.with(0, changed(made));
      const applied = applyProposal(circulated, textOf(...draft(order.slice(0, done))), proposal);
      expect(outcome(applied)).toEqual(draft(order.slice(0, done + 1)));
      const withdrawn = withdrawProposal(circulated, textOf(...draft(order)), proposal);
      expect(outcome(withdrawn)).toEqual(draft(order.toSpliced(done, 1)));
    });
  });
  fc.assert(property, { seed: 6, numRuns: 100 });
});
