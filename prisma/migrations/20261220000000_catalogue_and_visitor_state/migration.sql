CREATE TABLE "Product" (
    "id" SERIAL NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "priceCents" INTEGER NOT NULL,

    CONSTRAINT "Product_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Counter" (
    "ownerId" TEXT NOT NULL,
    "count" DOUBLE PRECISION NOT NULL,
    "modifier" INTEGER NOT NULL,

    CONSTRAINT "Counter_pkey" PRIMARY KEY ("ownerId")
);

CREATE TABLE "CartItem" (
    "ownerId" TEXT NOT NULL,
    "productId" INTEGER NOT NULL,
    "quantity" INTEGER NOT NULL,
    "position" BIGSERIAL NOT NULL,

    CONSTRAINT "CartItem_pkey" PRIMARY KEY ("ownerId","productId")
);

CREATE TABLE "Todo" (
    "ownerId" TEXT NOT NULL,
    "id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "foldedTitle" TEXT NOT NULL,
    "done" BOOLEAN NOT NULL DEFAULT false,
    "dueDate" DATE,
    "position" BIGSERIAL NOT NULL,

    CONSTRAINT "Todo_pkey" PRIMARY KEY ("ownerId","id")
);

CREATE UNIQUE INDEX "Product_slug_key" ON "Product"("slug");

CREATE INDEX "Todo_ownerId_position_idx" ON "Todo"("ownerId", "position");
