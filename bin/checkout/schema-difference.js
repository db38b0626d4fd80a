// Prisma's schema engine, in its WebAssembly form: the native one is a download from outside npm.
const fs = require("node:fs");
const path = require("node:path");
const { PrismaPg } = require("@prisma/adapter-pg");
const { bindMigrationAwareSqlAdapterFactory } = require("@prisma/driver-adapter-utils");
const { Pool } = require("pg");

async function loadEngine() {
  const bindings = await import("@prisma/schema-engine-wasm/schema_engine_bg");
  const folder = path.dirname(require.resolve("@prisma/schema-engine-wasm"));
  const { instance } = await WebAssembly.instantiate(
    fs.readFileSync(path.join(folder, "schema_engine_bg.wasm")),
    { "./schema_engine_bg.js": bindings },
  );
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return bindings.SchemaEngine;
}

/** The adapter cannot read the catalogue's `"char"` and `name`, so they pass as text, arrays too. */
const asText = new Map([
  [18, 25],
  [19, 25],
  [1002, 1009],
  [1003, 1009],
]);

class CataloguePool extends Pool {
  async query(query, values) {
    const types = query.types && {
      getTypeParser: (type, format) => query.types.getTypeParser(asText.get(type) ?? type, format),
    };
    const result = await super.query(types ? { ...query, types } : query, values);
    for (const field of result.fields) {
      field.dataTypeID = asText.get(field.dataTypeID) ?? field.dataTypeID;
    }
    // CHECK and EXCLUDE constraints make the engine panic, and no Prisma schema can hold them.
    if (result.fields.some(({ name }) => name === "constraint_definition")) result.rows = [];
    return result;
  }
}

/** The SQL that would take the database to the schema: nothing, when they agree. */
async function schemaDifference(url, folder) {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".prisma"))
    .map((name) => ({ path: name, content: fs.readFileSync(path.join(folder, name), "utf8") }));
  const pool = new CataloguePool({ connectionString: url });
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool));
    const SchemaEngine = await loadEngine();
    const options = { datamodels: files.map((file) => [file.path, file.content]) };
    const engine = await SchemaEngine.new(options, () => {}, adapter);
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: folder },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : stdout;
  } finally {
    await pool.end();
  }
}

// Usage: DATABASE_URL=… node bin/checkout/schema-difference.js FOLDER
schemaDifference(process.env.DATABASE_URL, process.argv[2]).then((sql) =>
  process.stdout.write(sql),
);
