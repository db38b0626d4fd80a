-- AlterTable
ALTER TABLE "Comment" ADD COLUMN     "kind" TEXT,
ADD COLUMN     "quote" TEXT,
ADD COLUMN     "textLanguage" TEXT;

-- AlterTable
ALTER TABLE "Submission" ADD COLUMN     "channel" TEXT,
ADD COLUMN     "enteredAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "UnsentComment" ADD COLUMN     "kind" TEXT,
ADD COLUMN     "quote" TEXT,
ADD COLUMN     "savedBy" TEXT,
ADD COLUMN     "textLanguage" TEXT,
ADD COLUMN     "version" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "writer" TEXT,
ALTER COLUMN "position" DROP NOT NULL;

-- CreateTable
CREATE TABLE "SubmissionAct" (
    "receipt" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "administrationSymbol" TEXT,
    "reason" TEXT,
    "actor" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SubmissionAct_pkey" PRIMARY KEY ("receipt","number")
);

-- CreateTable
CREATE TABLE "Attachment" (
    "receipt" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "Attachment_pkey" PRIMARY KEY ("receipt")
);

-- CreateTable
CREATE TABLE "RuleComment" (
    "id" TEXT NOT NULL,
    "rule" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "administrationSymbol" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "submittedBy" TEXT NOT NULL,
    "idempotencyKey" TEXT,

    CONSTRAINT "RuleComment_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "RuleComment_rule_number_key" ON "RuleComment"("rule", "number");

-- AddForeignKey
ALTER TABLE "SubmissionAct" ADD CONSTRAINT "SubmissionAct_receipt_fkey" FOREIGN KEY ("receipt") REFERENCES "Submission"("receipt") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_receipt_fkey" FOREIGN KEY ("receipt") REFERENCES "Submission"("receipt") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('SubmissionAct');
CALL make_append_only('Attachment');
CALL make_append_only('RuleComment');
