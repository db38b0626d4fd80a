-- AlterTable
ALTER TABLE "Version" ADD COLUMN     "changes" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "cites" TEXT[];

-- CreateTable
CREATE TABLE "SearchEntry" (
    "kind" TEXT NOT NULL,
    "sourceId" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "rule" TEXT,
    "circularId" TEXT,
    "appliesFrom" TEXT,
    "appliesUntil" TEXT,
    "title" TEXT NOT NULL,
    "lines" TEXT NOT NULL,
    "words" tsvector NOT NULL,

    CONSTRAINT "SearchEntry_pkey" PRIMARY KEY ("kind","sourceId","language")
);

-- CreateTable
CREATE TABLE "SearchBacklog" (
    "sourceId" TEXT NOT NULL,
    "kind" TEXT NOT NULL,

    CONSTRAINT "SearchBacklog_pkey" PRIMARY KEY ("sourceId")
);

-- CreateIndex
CREATE INDEX "SearchEntry_words_idx" ON "SearchEntry" USING GIN ("words");

-- CreateIndex
CREATE INDEX "SearchEntry_rule_idx" ON "SearchEntry"("rule");

-- CreateIndex
CREATE INDEX "Version_cites_idx" ON "Version" USING GIN ("cites");

CREATE FUNCTION list_for_search() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "SearchBacklog" ("sourceId", "kind") SELECT "id", TG_ARGV[0] FROM added;
  RETURN NULL;
END $$;

CREATE TRIGGER list_for_search AFTER INSERT ON "Revision" REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION list_for_search('revision');
CREATE TRIGGER list_for_search AFTER INSERT ON "Comment" REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION list_for_search('comment');
