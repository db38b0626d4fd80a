-- DropIndex
DROP INDEX "SearchEntry_words_idx";

-- CreateTable
CREATE TABLE "RuleCommentReturn" (
    "commentId" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "actor" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RuleCommentReturn_pkey" PRIMARY KEY ("commentId")
);

-- AddForeignKey
ALTER TABLE "RuleCommentReturn" ADD CONSTRAINT "RuleCommentReturn_commentId_fkey" FOREIGN KEY ("commentId") REFERENCES "RuleComment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('RuleCommentReturn');

-- One index for each kind, so that a word common in Rules does not slow the search of comments.
CREATE INDEX "SearchEntry_rule_words_idx" ON "SearchEntry" USING GIN ("words") WHERE kind = 'rule';
CREATE INDEX "SearchEntry_circular_words_idx" ON "SearchEntry" USING GIN ("words") WHERE kind = 'circular';
CREATE INDEX "SearchEntry_comment_words_idx" ON "SearchEntry" USING GIN ("words") WHERE kind = 'comment';
