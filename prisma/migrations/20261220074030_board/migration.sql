-- DropIndex
DROP INDEX "Decision_revisionId_key";

-- AlterTable
ALTER TABLE "Decision" ADD COLUMN     "considered" TEXT[],
ADD COLUMN     "followUp" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "meetingNumber" INTEGER,
ADD COLUMN     "sequence" INTEGER NOT NULL DEFAULT 1,
ADD COLUMN     "votes" INTEGER;

-- CreateTable
CREATE TABLE "CommentResponse" (
    "commentId" TEXT NOT NULL,
    "verdict" TEXT NOT NULL,
    "reasons" TEXT NOT NULL,

    CONSTRAINT "CommentResponse_pkey" PRIMARY KEY ("commentId")
);

-- CreateTable
CREATE TABLE "CommentTranslation" (
    "commentId" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "proposedText" TEXT,

    CONSTRAINT "CommentTranslation_pkey" PRIMARY KEY ("commentId","language")
);

-- CreateTable
CREATE TABLE "FinalSave" (
    "revisionId" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "language" TEXT NOT NULL,
    "markdown" TEXT NOT NULL,
    "savedBy" TEXT NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "FinalSave_pkey" PRIMARY KEY ("revisionId","number")
);

-- CreateTable
CREATE TABLE "MemberView" (
    "revisionId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "stance" TEXT,
    "remark" TEXT NOT NULL,
    "note" TEXT NOT NULL,

    CONSTRAINT "MemberView_pkey" PRIMARY KEY ("revisionId","userId")
);

-- CreateTable
CREATE TABLE "BoardDocument" (
    "meetingNumber" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "content" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BoardDocument_pkey" PRIMARY KEY ("meetingNumber","revision")
);

-- CreateTable
CREATE TABLE "Announcement" (
    "number" INTEGER NOT NULL,
    "meetingNumber" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "decisionIds" TEXT[],

    CONSTRAINT "Announcement_pkey" PRIMARY KEY ("number")
);

-- CreateIndex
CREATE INDEX "Decision_meetingNumber_idx" ON "Decision"("meetingNumber");

-- CreateIndex
CREATE UNIQUE INDEX "Decision_revisionId_sequence_key" ON "Decision"("revisionId", "sequence");

-- AddForeignKey
ALTER TABLE "CommentResponse" ADD CONSTRAINT "CommentResponse_commentId_fkey" FOREIGN KEY ("commentId") REFERENCES "Comment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CommentTranslation" ADD CONSTRAINT "CommentTranslation_commentId_fkey" FOREIGN KEY ("commentId") REFERENCES "Comment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FinalSave" ADD CONSTRAINT "FinalSave_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MemberView" ADD CONSTRAINT "MemberView_revisionId_fkey" FOREIGN KEY ("revisionId") REFERENCES "Revision"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MemberView" ADD CONSTRAINT "MemberView_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BoardDocument" ADD CONSTRAINT "BoardDocument_meetingNumber_fkey" FOREIGN KEY ("meetingNumber") REFERENCES "Meeting"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Decision" ADD CONSTRAINT "Decision_meetingNumber_fkey" FOREIGN KEY ("meetingNumber") REFERENCES "Meeting"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Announcement" ADD CONSTRAINT "Announcement_meetingNumber_fkey" FOREIGN KEY ("meetingNumber") REFERENCES "Meeting"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('FinalSave');
CALL make_append_only('BoardDocument');
CALL make_append_only('Announcement');
