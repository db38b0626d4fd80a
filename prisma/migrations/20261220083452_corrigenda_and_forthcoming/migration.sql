-- AlterTable
ALTER TABLE "CircularText" ADD COLUMN     "composed" BOOLEAN;

-- AlterTable
ALTER TABLE "Corrigendum" ADD COLUMN     "departureReason" TEXT;

-- CreateTable
CREATE TABLE "ForthcomingRule" (
    "id" TEXT NOT NULL,
    "rule" TEXT,
    "subject" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "expectedDate" TEXT NOT NULL,
    "meetingNumber" INTEGER,
    "listedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "changedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ForthcomingRule_pkey" PRIMARY KEY ("id")
);
