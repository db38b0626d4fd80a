/** What the manual of a release has named. Programs import these, so each stays at its path. */
const released = {
  "app/components/form/action-form": ["ActionForm"],
  "app/server/act": ["act"],
  "app/server/define-page": ["definePage"],
  "lib/cli/with-store": ["dataOption", "withStore"],
  "lib/formats/circular/read": ["readCircular"],
  "lib/formats/docx/read/read": ["readWord"],
  "lib/messages/refusal": ["Refusal"],
  "lib/redline/compare": ["compareTrees"],
  "lib/redline/complete": ["completeFrom"],
  "lib/redline/markdown": ["redlineMarkdown", "resolveMarkdown"],
  "lib/redline/markers": ["redlineOf"],
  "lib/redline/resolve": ["resolveRedline"],
  "lib/redline/words": ["compareRuns"],
  "lib/redline/words/tokens": ["tokenize"],
  "lib/services/context": ["transact"],
  "lib/services/conversion/convert": ["convert"],
  "lib/services/conversion/markdown": ["markdownOf"],
  "lib/text/checks/check": ["checkRevision", "checkText"],
  "lib/text/checks/languages": ["compareLanguages"],
  "lib/text/citations/citation": ["addressesCited"],
  "lib/text/citations/covers": ["covers", "readProvision"],
  "lib/text/citations/find": ["findCitations"],
  "lib/text/citations/in-tree": ["citationsOf"],
  "lib/text/citations/link": ["linkCitations"],
  "lib/text/markdown/normalize": ["normalizeTree"],
  "lib/text/markdown/parse": ["parseMarkdown"],
  "lib/text/markdown/write": ["writeMarkdown"],
};

test.each(Object.entries(released))("%s still exports %p", async (path, names) => {
  const exported = await import(`../../${path}`);
  expect(names.filter((name) => typeof exported[name] !== "function")).toEqual([]);
});
