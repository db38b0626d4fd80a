-- What was published never changes. Every trigger here runs this function; its WHEN says when.
CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on "%" is refused: the record is permanent', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'integrity_constraint_violation';
END $$;

-- A later migration protects its table with: CALL make_append_only('Table');
-- `permanent` is a condition on OLD, for a table from which some rows may still be deleted.
CREATE PROCEDURE make_append_only(table_name text, permanent text DEFAULT 'true')
LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('CREATE TRIGGER refuse_update BEFORE UPDATE ON %I
    FOR EACH ROW EXECUTE FUNCTION refuse_change()', table_name);
  EXECUTE format('CREATE TRIGGER refuse_delete BEFORE DELETE ON %I
    FOR EACH ROW WHEN (%s) EXECUTE FUNCTION refuse_change()', table_name, permanent);
  EXECUTE format('CREATE TRIGGER refuse_truncate BEFORE TRUNCATE ON %I
    EXECUTE FUNCTION refuse_change()', table_name);
END $$;

-- The lock waits for a publication that is under way, and holds off one that would follow.
-- A row that is being deleted is already unseen, so its cascade passes.
CREATE FUNCTION is_published(circular_id text) RETURNS boolean LANGUAGE sql
RETURN coalesce(
  (SELECT "publishedAt" IS NOT NULL FROM "Circular" WHERE "id" = circular_id FOR SHARE), false);

CREATE FUNCTION is_permanent_version(version_id text) RETURNS boolean LANGUAGE sql
RETURN EXISTS (
  SELECT FROM "Version" WHERE "id" = version_id
    AND ("reconstructedFromId" IS NULL OR is_published("reconstructedFromId")));

CALL make_append_only('AuditEntry');
CALL make_append_only('Corrigendum');
CALL make_append_only('Revision');
CALL make_append_only('RevisionText');
CALL make_append_only('Submission');
CALL make_append_only('Comment');
CALL make_append_only('Decision');

-- A reconstruction may be discarded with its circular, until that is published.
CALL make_append_only('Version', 'is_permanent_version(OLD."id")');
CALL make_append_only('VersionText', 'is_permanent_version(OLD."versionId")');

CREATE TRIGGER refuse_once_published BEFORE UPDATE OR DELETE ON "Circular"
  FOR EACH ROW WHEN (OLD."publishedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER refuse_truncate BEFORE TRUNCATE ON "Circular" EXECUTE FUNCTION refuse_change();

CREATE TRIGGER refuse_once_published BEFORE UPDATE OR DELETE ON "CircularText"
  FOR EACH ROW WHEN (is_published(OLD."circularId")) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER refuse_joining_published BEFORE INSERT OR UPDATE ON "CircularText"
  FOR EACH ROW WHEN (is_published(NEW."circularId")) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER refuse_truncate BEFORE TRUNCATE ON "CircularText" EXECUTE FUNCTION refuse_change();
