-- CreateTable
CREATE TABLE "BookEntry" (
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "part" TEXT NOT NULL,
    "chapter" TEXT NOT NULL,
    "position" INTEGER NOT NULL,

    CONSTRAINT "BookEntry_pkey" PRIMARY KEY ("kind","name")
);

-- CreateTable
CREATE TABLE "BookText" (
    "id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "appliesFrom" TEXT,
    "title" TEXT NOT NULL,
    "markdown" TEXT NOT NULL,
    "loadId" TEXT NOT NULL,

    CONSTRAINT "BookText_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LoadedTag" (
    "id" TEXT NOT NULL,
    "rule" TEXT NOT NULL,
    "versionNumber" INTEGER NOT NULL,
    "provisionId" TEXT NOT NULL,
    "marker" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "year" INTEGER NOT NULL,
    "loadId" TEXT NOT NULL,

    CONSTRAINT "LoadedTag_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RulebookLoad" (
    "id" TEXT NOT NULL,
    "loadedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "loadedBy" TEXT NOT NULL,
    "ruleOutcomes" JSONB NOT NULL,
    "frontLeftOut" BOOLEAN NOT NULL,

    CONSTRAINT "RulebookLoad_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "BookText_kind_name_language_number_key" ON "BookText"("kind", "name", "language", "number");

-- CreateIndex
CREATE INDEX "LoadedTag_rule_versionNumber_idx" ON "LoadedTag"("rule", "versionNumber");

-- AddForeignKey
ALTER TABLE "BookText" ADD CONSTRAINT "BookText_loadId_fkey" FOREIGN KEY ("loadId") REFERENCES "RulebookLoad"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LoadedTag" ADD CONSTRAINT "LoadedTag_loadId_fkey" FOREIGN KEY ("loadId") REFERENCES "RulebookLoad"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('BookText');
CALL make_append_only('LoadedTag');
CALL make_append_only('RulebookLoad');
CALL allow_only('BookEntry', 'kind', '{front,part,chapter,heading,note,rule}');
CALL allow_only('BookText', 'kind', '{front,part,chapter,heading,note,rule}');
CALL allow_only('BookText', 'language', '{ar,zh,en,fr,ru,es}');
CALL allow_only('LoadedTag', 'marker', '{ADD,ADD*,MOD,(MOD),SUP,SUP*,NOC}');
