const path = require("node:path");

/** An ESLint rule that resolves each relative or `@/` import, and refuses one that points up. */
function importOrder(root, layers) {
  const placeOf = (file) => {
    const inside = `${path
      .relative(root, file)
      .replaceAll(path.sep, "/")
      .replace(/\.tsx?$/, "")}/`;
    const folder = layers.flat().find((name) => inside.startsWith(`${name}/`));
    return { inside, folder, rank: layers.findIndex((layer) => layer.includes(folder)) };
  };

  const create = (context) => {
    const from = placeOf(context.filename);
    const check = (node) => {
      const name = node?.value ?? node?.quasis?.[0].value.cooked;
      if (typeof name !== "string" || !/^(\.|@\/)/.test(name)) return;
      const aliased = name.startsWith("@/");
      const to = placeOf(
        aliased ? path.join(root, name.slice(2)) : path.join(context.filename, "..", name),
      );
      if (to.folder && to.rank < from.rank) {
        context.report({ node, messageId: "upward", data: { from: from.folder, to: to.folder } });
      } else if (aliased && from.inside.startsWith("lib/")) {
        context.report({ node, messageId: "aliased" });
      }
    };
    return {
      Program(node) {
        if (from.inside.startsWith("lib/") && !from.folder) {
          context.report({ node, messageId: "unplaced" });
        }
      },
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType":
        (node) => check(node.source),
      "CallExpression[callee.name='require']": (node) => check(node.arguments[0]),
    };
  };

  const messages = {
    upward: "{{from}} may not import {{to}}: imports point down the list in eslint.config.js.",
    aliased: "Inside lib/, import by a relative path.",
    unplaced: "Give this folder a place in the list in eslint.config.js.",
  };
  return { meta: { type: "problem", schema: [], messages }, create };
}

module.exports = { importOrder };
