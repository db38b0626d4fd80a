-- AlterTable
ALTER TABLE "AuditEntry" ADD COLUMN     "seals" TEXT[];

-- CreateTable
CREATE TABLE "PendingSeal" (
    "seal" TEXT NOT NULL,

    CONSTRAINT "PendingSeal_pkey" PRIMARY KEY ("seal")
);

-- Nulls are left out, so a later migration may add a nullable column to a permanent table and no other.
CREATE FUNCTION seal_of(table_name text, stored anyelement) RETURNS text
LANGUAGE plpgsql STABLE SET TimeZone = 'UTC' SET bytea_output = 'hex' AS $$
DECLARE
  fields jsonb := jsonb_strip_nulls(to_jsonb(stored));
BEGIN
  RETURN concat_ws(' ', encode(sha256(convert_to(fields::text, 'UTF8')), 'hex'), table_name,
    coalesce(fields->>'receipt', fields->>'rule', fields->>'versionId', fields->>'revisionId',
      fields->>'circularId', fields->>'id', fields->>'meetingNumber'),
    fields->>'number', fields->>'place', fields->>'language');
END $$;

CREATE FUNCTION seal_row() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    INSERT INTO "PendingSeal" VALUES ('-' || seal_of(TG_TABLE_NAME, OLD));
  ELSE
    INSERT INTO "PendingSeal" VALUES ('+' || seal_of(TG_TABLE_NAME, NEW));
  END IF;
  IF TG_TABLE_NAME = 'Circular' THEN
    INSERT INTO "PendingSeal"
    SELECT '+' || seal_of('CircularText', texts) FROM "CircularText" texts WHERE "circularId" = NEW."id";
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER seal_once_published AFTER UPDATE ON "Circular"
  FOR EACH ROW WHEN (NEW."publishedAt" IS NOT NULL) EXECUTE FUNCTION seal_row();

DO $$
DECLARE
  permanent regclass;
BEGIN
  FOR permanent IN
    SELECT tgrelid FROM pg_trigger WHERE tgname = 'refuse_update'
      AND pg_table_is_visible(tgrelid) AND tgrelid <> '"AuditEntry"'::regclass
  LOOP
    EXECUTE format('CREATE TRIGGER seal AFTER INSERT OR DELETE ON %s
      FOR EACH ROW EXECUTE FUNCTION seal_row()', permanent);
  END LOOP;
END $$;

ALTER PROCEDURE make_append_only RENAME TO refuse_changes;

CREATE PROCEDURE make_append_only(table_name text, permanent text DEFAULT 'true')
LANGUAGE plpgsql AS $$
BEGIN
  CALL refuse_changes(table_name, permanent);
  EXECUTE format('CREATE TRIGGER seal AFTER INSERT OR DELETE ON %I
    FOR EACH ROW EXECUTE FUNCTION seal_row()', table_name);
END $$;
