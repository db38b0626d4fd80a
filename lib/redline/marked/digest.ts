import { plainText, runsOf } from "../../text/plain";
import type { Block } from "../../text/tree";

/** FNV-1a. It catches a wrong file, and is no defence against a forged one. */
const basis = 0x811c9dc5;
const prime = 0x01000193;

function hashOf(text: string, start = basis): number {
  let hash = start;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), prime);
  return hash;
}

/** Files already sent out hold these hashes, so what goes into them must never change. */
export function blockHash(block: Block): number {
  let hash = hashOf(plainText(block), block.type === "heading" ? block.level : basis);
  for (const each of block.within ?? []) {
    hash = hashOf(
      each.type === "item" ? each.bullet : each.type === "quote" ? ">" : each.name,
      hash,
    );
  }
  for (const run of runsOf(block)) {
    if (run.styles) hash = hashOf(run.styles.join(), hash);
    if (run.link) hash = hashOf(run.link.url, hash);
    if (run.type === "image") hash = hashOf(run.url, hash);
    if (run.type === "footnoteCall") hash = hashOf(run.name, hash);
  }
  return hash;
}

export function digestOf(hashes: readonly number[], seed = ""): string {
  const hash = hashes.reduce(
    (sum, each) => Math.imul(sum ^ each ^ (sum >>> 15), prime),
    hashOf(seed),
  );
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** How many blocks a NOC line stands for, and enough of their digest to tell where a base differs. */
export function sealOf(hashes: readonly number[], citation: string): string {
  return `${hashes.length}:${digestOf(hashes, citation).slice(0, 4)}`;
}
