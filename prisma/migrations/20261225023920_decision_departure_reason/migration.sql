-- AlterTable
ALTER TABLE "Decision" ADD COLUMN     "departureReason" TEXT;
