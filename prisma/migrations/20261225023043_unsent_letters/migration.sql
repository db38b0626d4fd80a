-- AlterTable
ALTER TABLE "Attachment" ADD COLUMN     "hash" TEXT;

-- CreateTable
CREATE TABLE "UnsentLetter" (
    "id" TEXT NOT NULL,
    "circularId" TEXT NOT NULL,
    "administrationSymbol" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "size" INTEGER NOT NULL DEFAULT 0,
    "hash" TEXT,
    "heardAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "UnsentLetter_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "UnsentLetterPart" (
    "letterId" TEXT NOT NULL,
    "start" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "UnsentLetterPart_pkey" PRIMARY KEY ("letterId","start")
);

-- CreateIndex
CREATE INDEX "UnsentLetter_circularId_administrationSymbol_idx" ON "UnsentLetter"("circularId", "administrationSymbol");

-- AddForeignKey
ALTER TABLE "UnsentLetterPart" ADD CONSTRAINT "UnsentLetterPart_letterId_fkey" FOREIGN KEY ("letterId") REFERENCES "UnsentLetter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Letters are scans and zip files: trying to compress them only takes time.
ALTER TABLE "UnsentLetterPart" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;
ALTER TABLE "Attachment" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;

-- Writing a large file out as JSON would be most of Submit's work. Rows without a hash keep the seal that they were given.
CREATE FUNCTION seal_of(table_name text, stored "Attachment") RETURNS text
LANGUAGE plpgsql STABLE SET bytea_output = 'hex' AS $$
BEGIN
  IF stored."hash" IS NOT NULL THEN
    stored."bytes" := sha256(stored."bytes");
  END IF;
  RETURN seal_of(table_name, to_jsonb(stored));
END $$;
