-- AlterTable
ALTER TABLE "DraftSave" DROP COLUMN "translates",
ADD COLUMN     "baseId" TEXT,
ADD COLUMN     "cause" TEXT NOT NULL DEFAULT 'edit',
ADD COLUMN     "effectiveDates" TEXT[],
ADD COLUMN     "rendered" JSONB,
ADD COLUMN     "suppresses" BOOLEAN NOT NULL DEFAULT false;
