-- CreateTable
CREATE TABLE "Setting" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "Setting_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "number" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "details" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "Administration" (
    "symbol" TEXT NOT NULL,
    "names" JSONB NOT NULL,

    CONSTRAINT "Administration_pkey" PRIMARY KEY ("symbol")
);

-- CreateTable
CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "administrationSymbol" TEXT,
    "passwordHash" TEXT,
    "sessionEpoch" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Token" (
    "hash" TEXT NOT NULL,
    "purpose" TEXT NOT NULL,
    "userId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),

    CONSTRAINT "Token_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "Version" (
    "id" TEXT NOT NULL,
    "rule" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "appliesFrom" TEXT,
    "decidedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "suppressed" BOOLEAN NOT NULL DEFAULT false,
    "reconstructedFromId" TEXT,
    "provisionIds" JSONB NOT NULL,
    "decisionId" TEXT,

    CONSTRAINT "Version_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "VersionText" (
    "versionId" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "notice" TEXT,
    "markdown" TEXT NOT NULL,
    "marked" TEXT,

    CONSTRAINT "VersionText_pkey" PRIMARY KEY ("versionId","language")
);

-- CreateTable
CREATE TABLE "Meeting" (
    "number" INTEGER NOT NULL,
    "start" TEXT NOT NULL,
    "end" TEXT NOT NULL,

    CONSTRAINT "Meeting_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "Circular" (
    "id" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "deadline" TIMESTAMPTZ(3) NOT NULL,
    "meetingNumber" INTEGER,
    "annexTitles" JSONB NOT NULL DEFAULT '{}',
    "source" TEXT,
    "warnings" JSONB NOT NULL DEFAULT '[]',
    "departureReason" TEXT,
    "publishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Circular_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CircularText" (
    "circularId" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "letter" TEXT NOT NULL,

    CONSTRAINT "CircularText_pkey" PRIMARY KEY ("circularId","language")
);

-- CreateTable
CREATE TABLE "Corrigendum" (
    "id" TEXT NOT NULL,
    "circularId" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "explanation" TEXT NOT NULL,
    "deadline" TIMESTAMPTZ(3),
    "withdrawnRules" TEXT[],
    "publishedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Corrigendum_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Draft" (
    "id" TEXT NOT NULL,
    "rule" TEXT NOT NULL,
    "baseId" TEXT,
    "language" TEXT NOT NULL,
    "suppresses" BOOLEAN NOT NULL DEFAULT false,
    "effectiveDates" TEXT[],
    "imported" JSONB,
    "circularId" TEXT,
    "annex" INTEGER,
    "place" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Draft_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DraftSave" (
    "draftId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "markdown" TEXT NOT NULL,
    "reasons" JSONB NOT NULL,
    "translates" INTEGER,
    "savedBy" TEXT NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "DraftSave_pkey" PRIMARY KEY ("draftId","number")
);

-- CreateTable
CREATE TABLE "Revision" (
    "id" TEXT NOT NULL,
    "circularId" TEXT NOT NULL,
    "corrigendumId" TEXT,
    "draftId" TEXT NOT NULL,
    "rule" TEXT NOT NULL,
    "baseId" TEXT,
    "annex" INTEGER NOT NULL,
    "place" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "marker" TEXT NOT NULL,
    "effectiveDates" TEXT[],
    "provisionIds" JSONB NOT NULL,
    "imported" JSONB,

    CONSTRAINT "Revision_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RevisionText" (
    "revisionId" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "notice" TEXT,
    "markdown" TEXT NOT NULL,
    "marked" TEXT NOT NULL,
    "reasons" JSONB NOT NULL,
    "reconstructed" BOOLEAN NOT NULL,

    CONSTRAINT "RevisionText_pkey" PRIMARY KEY ("revisionId","language")
);

-- CreateTable
CREATE TABLE "UnsentComment" (
    "id" TEXT NOT NULL,
    "administrationSymbol" TEXT NOT NULL,
    "revisionId" TEXT NOT NULL,
    "provision" TEXT,
    "position" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "proposedText" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "UnsentComment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Submission" (
    "receipt" TEXT NOT NULL,
    "circularId" TEXT NOT NULL,
    "administrationSymbol" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "hash" TEXT NOT NULL,
    "idempotencyKey" TEXT,
    "submittedBy" TEXT NOT NULL,

    CONSTRAINT "Submission_pkey" PRIMARY KEY ("receipt")
);

-- CreateTable
CREATE TABLE "Comment" (
    "id" TEXT NOT NULL,
    "receipt" TEXT NOT NULL,
    "place" INTEGER NOT NULL,
    "revisionId" TEXT NOT NULL,
    "provisionId" TEXT,
    "provision" TEXT,
    "position" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "proposedText" TEXT,

    CONSTRAINT "Comment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Decision" (
    "id" TEXT NOT NULL,
    "revisionId" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "effectiveDate" TEXT,
    "reasons" TEXT NOT NULL,
    "recordedBy" TEXT NOT NULL,
    "decidedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Decision_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "AuditEntry_subject_idx" ON "AuditEntry"("subject");

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Version_decisionId_key" ON "Version"("decisionId");

-- CreateIndex
CREATE UNIQUE INDEX "Version_rule_number_key" ON "Version"("rule", "number");

-- CreateIndex
CREATE UNIQUE INDEX "Corrigendum_circularId_sequence_key" ON "Corrigendum"("circularId", "sequence");

-- CreateIndex
CREATE INDEX "Draft_rule_idx" ON "Draft"("rule");

-- CreateIndex
CREATE UNIQUE INDEX "Revision_draftId_key" ON "Revision"("draftId");

-- CreateIndex
CREATE INDEX "Revision_circularId_idx" ON "Revision"("circularId");

-- CreateIndex
CREATE INDEX "Revision_rule_idx" ON "Revision"("rule");

-- CreateIndex
CREATE INDEX "UnsentComment_administrationSymbol_revisionId_idx" ON "UnsentComment"("administrationSymbol", "revisionId");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_circularId_administrationSymbol_number_key" ON "Submission"("circularId", "administrationSymbol", "number");

-- CreateIndex
CREATE UNIQUE INDEX "Submission_circularId_administrationSymbol_idempotencyKey_key" ON "Submission"("circularId", "administrationSymbol", "idempotencyKey");

-- CreateIndex
CREATE INDEX "Comment_revisionId_idx" ON "Comment"("revisionId");

-- CreateIndex
CREATE UNIQUE INDEX "Comment_receipt_place_key" ON "Comment"("receipt", "place");

-- CreateIndex
CREATE UNIQUE INDEX "Decision_revisionId_key" ON "Decision"("revisionId");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_administrationSymbol_fkey" FOREIGN KEY ("administrationSymbol") REFERENCES "Administration"("symbol") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Token" ADD CONSTRAINT "Token_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Version" ADD CONSTRAINT "Version_reconstructedFromId_fkey" FOREIGN KEY ("reconstructedFromId") REFERENCES "Circular"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Version" ADD CONSTRAINT "Version_decisionId_fkey" FOREIGN KEY ("decisionId") REFERENCES "Decision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VersionText" ADD CONSTRAINT "VersionText_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "Version"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Circular" ADD CONSTRAINT "Circular_meetingNumber_fkey" FOREIGN KEY ("meetingNumber") REFERENCES "Meeting"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CircularText" ADD CONSTRAINT "CircularText_circularId_fkey" FOREIGN KEY ("circularId") REFERENCES "Circular"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Corrigendum" ADD CONSTRAINT "Corrigendum_circularId_fkey" FOREIGN KEY ("circularId") REFERENCES "Circular"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Draft" ADD CONSTRAINT "Draft_baseId_fkey" FOREIGN KEY ("baseId") REFERENCES "Version"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Draft" ADD CONSTRAINT "Draft_circularId_fkey" FOREIGN KEY ("circularId") REFERENCES "Circular"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DraftSave" ADD CONSTRAINT "DraftSave_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "Draft"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_circularId_fkey" FOREIGN KEY ("circularId") REFERENCES "Circular"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_corrigendumId_fkey" FOREIGN KEY ("corrigendumId") REFERENCES "Corrigendum"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_draftId_fkey" FOREIGN KEY ("draftId") REFERENCES "Draft"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_baseId_fkey" FOREIGN KEY ("baseId") REFERENCES "Version"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RevisionText" ADD CONSTRAINT "RevisionText_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UnsentComment" ADD CONSTRAINT "UnsentComment_administrationSymbol_fkey" FOREIGN KEY ("administrationSymbol") REFERENCES "Administration"("symbol") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "UnsentComment" ADD CONSTRAINT "UnsentComment_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_circularId_fkey" FOREIGN KEY ("circularId") REFERENCES "Circular"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Submission" ADD CONSTRAINT "Submission_administrationSymbol_fkey" FOREIGN KEY ("administrationSymbol") REFERENCES "Administration"("symbol") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_receipt_fkey" FOREIGN KEY ("receipt") REFERENCES "Submission"("receipt") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Decision" ADD CONSTRAINT "Decision_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
