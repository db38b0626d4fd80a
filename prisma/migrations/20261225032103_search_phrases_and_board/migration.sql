-- AlterTable
ALTER TABLE "SearchEntry" ADD COLUMN "administrationSymbol" TEXT,
ADD COLUMN "meeting" INTEGER,
ADD COLUMN "number" INTEGER,
ADD COLUMN "folded" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "SearchBacklog" DROP CONSTRAINT "SearchBacklog_pkey",
ADD COLUMN "id" TEXT NOT NULL DEFAULT (gen_random_uuid())::text,
ADD CONSTRAINT "SearchBacklog_pkey" PRIMARY KEY ("id");

CREATE INDEX "SearchEntry_decision_words_idx" ON "SearchEntry" USING GIN ("words") WHERE kind = 'decision';
CREATE INDEX "SearchEntry_response_words_idx" ON "SearchEntry" USING GIN ("words") WHERE kind = 'response';

CREATE TRIGGER list_for_search AFTER INSERT ON "RuleComment" REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION list_for_search('ruleComment');

-- Takes a kind, and the query that gives the sources of that kind which the changed row, $1, bears on.
CREATE FUNCTION list_sources_for_search() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('INSERT INTO "SearchBacklog" (kind, "sourceId") SELECT DISTINCT %L, * FROM (%s) sources',
    TG_ARGV[0], TG_ARGV[1]) USING CASE WHEN TG_OP = 'DELETE' THEN OLD ELSE NEW END;
  RETURN NULL;
END $$;

CREATE TRIGGER list_for_search AFTER INSERT ON "Announcement" FOR EACH ROW
  EXECUTE FUNCTION list_sources_for_search('announcement', 'SELECT $1.number::text');

-- A comment is found by the names of those who signed it.
CREATE TRIGGER list_for_search AFTER INSERT ON "SubmissionAct" FOR EACH ROW WHEN (NEW.kind IN ('cosign', 'retract'))
  EXECUTE FUNCTION list_sources_for_search('comment', 'SELECT id FROM "Comment" WHERE receipt = $1.receipt');
CREATE TRIGGER list_comments_for_search AFTER UPDATE ON "Administration" FOR EACH ROW WHEN (OLD.names <> NEW.names)
  EXECUTE FUNCTION list_sources_for_search('comment', 'SELECT id FROM "Comment" WHERE receipt IN (
    SELECT receipt FROM "Submission" WHERE "administrationSymbol" = $1.symbol
    UNION SELECT receipt FROM "SubmissionAct" WHERE "administrationSymbol" = $1.symbol)');
CREATE TRIGGER list_rule_comments_for_search AFTER UPDATE ON "Administration" FOR EACH ROW WHEN (OLD.names <> NEW.names)
  EXECUTE FUNCTION list_sources_for_search('ruleComment', 'SELECT id FROM "RuleComment" WHERE "administrationSymbol" = $1.symbol');

-- Whatever changes which decisions stand on a circular, or which responses are public.
CREATE TRIGGER list_for_search AFTER INSERT ON "Decision" FOR EACH ROW
  EXECUTE FUNCTION list_sources_for_search('board', 'SELECT "circularId" FROM "Revision" WHERE id = $1."revisionId"');
CREATE TRIGGER list_for_search AFTER INSERT ON "ReplacedEntry" FOR EACH ROW WHEN (NEW."decisionId" IS NOT NULL)
  EXECUTE FUNCTION list_sources_for_search('board', 'SELECT "circularId" FROM "Revision"
    WHERE id = (SELECT "revisionId" FROM "Decision" WHERE id = $1."decisionId")');
CREATE TRIGGER list_for_search AFTER INSERT ON "BoardDocument" FOR EACH ROW
  EXECUTE FUNCTION list_sources_for_search('board', 'SELECT id FROM "Circular"
    WHERE "publishedAt" IS NOT NULL AND strpos($1.content, to_json(id)::text) > 0');
CREATE TRIGGER list_for_search AFTER INSERT ON "Corrigendum" FOR EACH ROW
  EXECUTE FUNCTION list_sources_for_search('board', 'SELECT $1."circularId"');
CREATE TRIGGER list_for_search AFTER DELETE ON "CommentResponse" FOR EACH ROW
  EXECUTE FUNCTION list_sources_for_search('board', 'SELECT "circularId" FROM "Submission"
    WHERE receipt = (SELECT receipt FROM "Comment" WHERE id = $1."commentId")');

-- Words are read differently now, so the next search indexes everything again.
INSERT INTO "SearchBacklog" (kind, "sourceId")
  SELECT DISTINCT 'version', "sourceId" FROM "SearchEntry" WHERE kind = 'rule'
  UNION ALL SELECT 'revision', id FROM "Revision"
  UNION ALL SELECT 'announcement', number::text FROM "Announcement"
  UNION ALL SELECT 'comment', id FROM "Comment"
  UNION ALL SELECT 'ruleComment', id FROM "RuleComment"
  UNION ALL SELECT 'board', id FROM "Circular" WHERE "publishedAt" IS NOT NULL;
