import { mirror } from "../citations/citation";
import { latinOrdinals } from "../label";
import { hasOmission } from "../plain";
import { letterOf, numberOf, type Provision } from "../provisions";
import { alphabets, follows, readSteps } from "../renumber/steps";
import type { Finding } from "./finding";
import type { Outline } from "./outline";

function duplicate({ address, index }: Provision, label: string): Finding {
  const values = { label };
  return {
    severity: "error",
    key: "checks.labelRepeated",
    values,
    provision: address,
    block: index,
  };
}

function skipped({ address, index }: Provision, label: string, previous: string): Finding {
  const values = { label, previous };
  return {
    severity: "warning",
    key: "checks.labelSkipped",
    values,
    provision: address,
    block: index,
  };
}

function numberFindings(outline: Outline): Finding[] {
  const findings: Finding[] = [];
  let seen = new Set<string>();
  /** The last label in sequence and the last one printed: one slip gives one finding. */
  let previous: string[] = [];
  let afterHeading = false;
  const comesAfter = (before: string, label: string): boolean =>
    follows(readSteps(before), readSteps(label));
  const printed = (label: string): string => (outline.mirrored ? mirror(label) : label);
  for (const provision of outline.provisions) {
    const { kind, index } = provision;
    const label = kind === "number" ? numberOf(provision) : undefined;
    // Numbering starts again in an attachment, and may do so under a heading of its own.
    if (kind === "attachment" || (afterHeading && label === "1"))
      [seen, previous] = [new Set(), []];
    if (label) {
      const isInSequence = previous.length === 0 || previous.some((one) => comesAfter(one, label));
      if (seen.has(label)) findings.push(duplicate(provision, printed(label)));
      else if (!isInSequence) {
        findings.push(skipped(provision, printed(label), printed(previous.at(-1)!)));
      }
      const expected = previous[0]?.replace(/\d+$/, (last) => String(Number(last) + 1));
      previous = isInSequence ? [label] : [previous[0], expected, label];
      seen.add(label);
    }
    afterHeading = kind === "heading" || (afterHeading && !label);
    if (hasOmission(outline.tree.blocks[index])) previous = [];
  }
  return findings;
}

const ordinalEnd = new RegExp(`(?<=.)(?:${latinOrdinals.join("|")})$`);

/** The places that a letter can have, by series: `i` is the ninth letter or the first numeral. */
function placesOf(letter: string): (readonly [series: string, place: number])[] {
  if (/^\d+$/.test(letter)) return [["digits", Number(letter) - 1]];
  const lower = letter.toLowerCase();
  return [alphabets.latin, alphabets.roman].flatMap((alphabet, index) =>
    alphabet.includes(lower)
      ? [[`${index} ${lower === letter}`, alphabet.indexOf(lower)] as const]
      : [],
  );
}

function letterFindings({ provisions, tree }: Outline): Finding[] {
  const findings: Finding[] = [];
  let lasts = new Map<string, { place: number; label: string; index: number }>();
  for (const provision of provisions) {
    const { parent = "", index } = provision;
    const letter = letterOf(provision);
    const places = letter && !ordinalEnd.test(letter) ? placesOf(letter) : [];
    const readings = places.map(([series, place]) => {
      const key = `${parent} ${series}`;
      return { key, place, last: lasts.get(key) };
    });
    const fitting =
      readings.find(({ place, last }) => last && place === last.place + 1) ??
      readings.find(
        ({ place, last }) => place === 0 && (last?.place !== 0 || last.index < index - 1),
      );
    const reading = fitting ?? readings.find(({ last }) => last) ?? readings[0];
    if (reading) {
      const label =
        provision.label?.kind === "letter"
          ? provision.label.text.replace(/^[(（]/, "")
          : `${letter})`;
      const { last, place, key } = reading;
      if (!fitting && last?.place === place) findings.push(duplicate(provision, label));
      else if (!fitting && last) findings.push(skipped(provision, label, last.label));
      lasts.set(key, { place, label, index });
    }
    if (hasOmission(tree.blocks[index])) lasts = new Map();
  }
  return findings;
}

export function labelFindings(outline: Outline): Finding[] {
  const attachments = outline.provisions
    .filter(({ kind, address }) => kind === "attachment" && address.endsWith(")"))
    .map((provision) => duplicate(provision, provision.label?.text ?? provision.address));
  return [...numberFindings(outline), ...letterFindings(outline), ...attachments];
}
