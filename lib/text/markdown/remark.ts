import { LRUCache } from "lru-cache";
import type { Root } from "mdast";
import type { Extension as TreeExtension } from "mdast-util-from-markdown";
import type { Code, Effects, Extension, State, TokenType } from "micromark-util-types";
import { remark } from "remark";
import { countSigns } from "./budget";

/** One way to set remark up. */
export interface Syntax {
  /** Syntaxes of one name must read alike, since they share what is cached. */
  readonly name: string;
  readonly extensions: (source: string) => Extension[];
  readonly treeExtensions: TreeExtension[];
}

/** In about bytes: each sign may make a node, with its position. */
const trees = new LRUCache<string, Root>({
  maxSize: 32 * 1024 * 1024,
  sizeCalculation: (_tree, key) => 1000 + 2 * key.length + 500 * countSigns(key),
});

/**
 * remark's tree, which callers share and must not change. Its positions count a line end before
 * the text, which keeps remark from dropping a U+FEFF there.
 */
export function parseWithRemark(text: string, syntax: Syntax): Root {
  const key = `${syntax.name}\n${text}`;
  let tree = trees.get(key);
  if (tree) return tree;
  // The key is a copy. A slice of the text would keep the whole document in memory.
  const source = key.slice(syntax.name.length);
  tree = remark()
    .data("micromarkExtensions", syntax.extensions(source))
    .data("fromMarkdownExtensions", syntax.treeExtensions)
    .parse(source);
  trees.set(key, tree);
  return tree;
}

/** micromark's states for one token, which ends before the first code for which `isEnd` holds. */
export function tokenUntil(
  effects: Effects,
  type: TokenType,
  isEnd: (code: Code) => boolean,
  next: State,
): State {
  const inside: State = (code) => {
    if (code === null || isEnd(code)) {
      effects.exit(type);
      return next(code);
    }
    effects.consume(code);
    return inside;
  };
  effects.enter(type);
  return inside;
}

/** micromark looks a construct up by the code of its first character. */
export function startingWith<Value>(characters: string, value: Value): Record<number, Value> {
  return Object.fromEntries([...characters].map((each) => [each.charCodeAt(0), value]));
}
