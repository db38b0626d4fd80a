-- CreateTable
CREATE TABLE "BoardDocumentPart" (
    "meetingNumber" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "content" TEXT NOT NULL,

    CONSTRAINT "BoardDocumentPart_pkey" PRIMARY KEY ("meetingNumber","revision","number")
);

-- AddForeignKey
ALTER TABLE "BoardDocumentPart" ADD CONSTRAINT "BoardDocumentPart_meetingNumber_revision_fkey" FOREIGN KEY ("meetingNumber", "revision") REFERENCES "BoardDocument"("meetingNumber", "revision") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('BoardDocumentPart');
