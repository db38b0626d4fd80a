-- CreateTable
CREATE TABLE "Notice" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "event" TEXT NOT NULL,
    "subjectKey" TEXT NOT NULL,
    "textKey" TEXT NOT NULL,
    "values" JSONB NOT NULL,
    "path" TEXT NOT NULL,
    "mailOnly" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "readAt" TIMESTAMPTZ(3),
    "mailDueAt" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP,
    "mailAttempts" INTEGER NOT NULL DEFAULT 0,
    "mailError" TEXT,

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Notice_mailDueAt_idx" ON "Notice"("mailDueAt");

-- CreateIndex
CREATE UNIQUE INDEX "Notice_userId_event_key" ON "Notice"("userId", "event");
