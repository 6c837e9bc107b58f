CREATE TABLE "Version" (
    "ownerId" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "Version_pkey" PRIMARY KEY ("ownerId")
);
