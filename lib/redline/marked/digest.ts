import { plainText } from "../../text/plain";
import type { Block } from "../../text/tree";

/** FNV-1a. It catches a wrong file, and is no defence against a forged one. */
const basis = 0x811c9dc5;
const prime = 0x01000193;

function hashOf(text: string): number {
  let hash = basis;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), prime);
  return hash;
}

export function blockHash(block: Block): number {
  return hashOf(plainText(block));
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
