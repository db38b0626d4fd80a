-- DropIndex
DROP INDEX "Decision_revisionId_sequence_key";

-- DropIndex
DROP INDEX "Version_rule_number_key";

-- AlterTable
ALTER TABLE "Decision" ADD COLUMN     "erratumNumber" INTEGER;

-- AlterTable
ALTER TABLE "Version" ADD COLUMN     "erratumNumber" INTEGER;

-- CreateTable
CREATE TABLE "Erratum" (
    "number" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "rules" TEXT[],
    "circularId" TEXT,
    "meetingNumber" INTEGER,
    "reason" TEXT NOT NULL,
    "facts" JSONB NOT NULL,
    "redlines" JSONB NOT NULL,
    "idempotencyKey" TEXT,
    "recordedBy" TEXT NOT NULL,
    "recordedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Erratum_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "ReplacedEntry" (
    "id" TEXT NOT NULL,
    "erratumNumber" INTEGER NOT NULL,
    "decisionId" TEXT,
    "versionId" TEXT,

    CONSTRAINT "ReplacedEntry_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Erratum_idempotencyKey_key" ON "Erratum"("idempotencyKey");

-- CreateIndex
CREATE UNIQUE INDEX "ReplacedEntry_decisionId_key" ON "ReplacedEntry"("decisionId");

-- CreateIndex
CREATE UNIQUE INDEX "ReplacedEntry_versionId_key" ON "ReplacedEntry"("versionId");

-- CreateIndex
CREATE INDEX "ReplacedEntry_erratumNumber_idx" ON "ReplacedEntry"("erratumNumber");

-- CreateIndex
CREATE UNIQUE INDEX "Decision_revisionId_sequence_erratumNumber_key" ON "Decision"("revisionId", "sequence", "erratumNumber") NULLS NOT DISTINCT;

-- CreateIndex
CREATE UNIQUE INDEX "Version_rule_number_erratumNumber_key" ON "Version"("rule", "number", "erratumNumber") NULLS NOT DISTINCT;

-- AddForeignKey
ALTER TABLE "Decision" ADD CONSTRAINT "Decision_erratumNumber_fkey" FOREIGN KEY ("erratumNumber") REFERENCES "Erratum"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReplacedEntry" ADD CONSTRAINT "ReplacedEntry_erratumNumber_fkey" FOREIGN KEY ("erratumNumber") REFERENCES "Erratum"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReplacedEntry" ADD CONSTRAINT "ReplacedEntry_decisionId_fkey" FOREIGN KEY ("decisionId") REFERENCES "Decision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReplacedEntry" ADD CONSTRAINT "ReplacedEntry_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "Version"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Version" ADD CONSTRAINT "Version_erratumNumber_fkey" FOREIGN KEY ("erratumNumber") REFERENCES "Erratum"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('Erratum');
CALL make_append_only('ReplacedEntry');
CALL allow_only('Erratum', 'kind', '{decision,meeting,text}');
