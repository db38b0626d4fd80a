import { entryOf, type PdfObject, readObjects, setEntry, writeObjects } from "./objects";

type Objects = Map<number, PdfObject>;

const referenceTo = (number: number): string => `${number} 0 R`;

function addDictionary(objects: Objects, entries: string): number {
  objects.set(objects.size + 1, { head: `<< ${entries} >>`, tail: Buffer.from("\nendobj\n") });
  return objects.size;
}

/** The pages of each file become one branch of a new tree. Gives its root. */
function joinPages(objects: Objects, roots: readonly number[]): number {
  const branches = roots.map((root) => objects.get(root)!);
  const count = branches.reduce((sum, branch) => sum + entryOf(branch, "Count")!, 0);
  const kids = roots.map(referenceTo).join(" ");
  const root = addDictionary(objects, `/Type /Pages /Count ${count} /Kids [${kids}]`);
  for (const branch of branches) setEntry(branch, "Parent", referenceTo(root));
  return root;
}

/** The outermost bookmarks of each file follow those of the one before. Gives their root. */
function joinBookmarks(objects: Objects, roots: readonly number[]): number {
  const items: number[] = [];
  for (const root of roots) {
    let item = entryOf(objects.get(root)!, "First");
    for (; item; item = entryOf(objects.get(item)!, "Next")) items.push(item);
  }
  const ends = `/First ${referenceTo(items[0])} /Last ${referenceTo(items[items.length - 1])}`;
  const root = addDictionary(objects, `/Type /Outlines /Count ${items.length} ${ends}`);
  items.forEach((item, index) => {
    const neighbours = { Parent: root, Prev: items[index - 1], Next: items[index + 1] };
    for (const [name, number] of Object.entries(neighbours))
      if (number) setEntry(objects.get(item)!, name, referenceTo(number));
  });
  return root;
}

/** Files that Typst wrote without tags, as one, under the title of the first. No page is decoded. */
export function joinPdfs(files: readonly Uint8Array[]): Uint8Array {
  const objects: Objects = new Map();
  const trailers = files.map((file) => {
    const own = readObjects(file, objects.size);
    for (const [number, object] of own.objects) objects.set(number, object);
    return own.trailer;
  });
  const catalogues = trailers.map((trailer) => objects.get(entryOf(trailer, "Root")!)!);
  for (const [name, join] of Object.entries({ Pages: joinPages, Outlines: joinBookmarks })) {
    const roots = catalogues.flatMap((catalogue) => entryOf(catalogue, name) ?? []);
    if (roots.length > 0) setEntry(catalogues[0], name, referenceTo(join(objects, roots)));
  }
  return writeObjects({ objects, trailer: trailers[0] });
}
