// Precision and recall on model-labelled passages, then how time grows with length.
import { findCitations } from "../lib/text/citations/find";
import { corpusFolder, hasCorpus, readCorpus } from "../test/support/corpus";
import { labelledSets, score } from "./citations/score";

function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

/** Processor time in milliseconds, which other work on the machine disturbs less. */
function bestTime(text: string): number {
  const times = [1, 2, 3].map(() => {
    const start = process.cpuUsage();
    findCitations(text);
    return process.cpuUsage(start).user / 1000;
  });
  return Math.min(...times);
}

function reportGrowth(name: string, piece: string): void {
  const [short, long] = [125_000, 500_000].map((length) =>
    bestTime(piece.repeat(Math.ceil(length / piece.length)).slice(0, length)),
  );
  const ratio = (long / short).toFixed(1);
  console.log(
    `${name}: 500,000 characters in ${long.toFixed(0)} ms, ${ratio} times a quarter of them`,
  );
}

if (!hasCorpus) throw new Error(`There is no corpus at ${corpusFolder}. Set ROP_CORPUS.`);

for (const [name, passages] of Object.entries(labelledSets)) {
  const { labelled, precision, recall, faults } = score(passages);
  console.log(
    `${name}: ${labelled} citations in ${passages.length} passages, precision ${percent(precision)}, recall ${percent(recall)}`,
  );
  for (const fault of faults) console.log(`  ${fault}`);
}
reportGrowth("rulebook", readCorpus("rulebook", "rop-2021-rev2-en.sections.json"));
reportGrowth("one list", "9.7A, ");
reportGrowth("nested references", "§ 1 of Annex 2 to Appendix 30, ");
reportGrowth("Chinese lists", "第1、");
reportGrowth("digits", "1.");
