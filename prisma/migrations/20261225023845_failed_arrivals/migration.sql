-- CreateTable
CREATE TABLE "FailedArrival" (
    "circularId" TEXT NOT NULL,
    "administrationSymbol" TEXT NOT NULL,
    "arrivedAt" TIMESTAMPTZ(3) NOT NULL,
    "sentBy" TEXT NOT NULL,

    CONSTRAINT "FailedArrival_pkey" PRIMARY KEY ("circularId","administrationSymbol","arrivedAt")
);

-- AddForeignKey
ALTER TABLE "FailedArrival" ADD CONSTRAINT "FailedArrival_circularId_fkey" FOREIGN KEY ("circularId") REFERENCES "Circular"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FailedArrival" ADD CONSTRAINT "FailedArrival_administrationSymbol_fkey" FOREIGN KEY ("administrationSymbol") REFERENCES "Administration"("symbol") ON DELETE RESTRICT ON UPDATE CASCADE;

CALL make_append_only('FailedArrival');
