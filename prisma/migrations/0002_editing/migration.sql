CREATE TABLE "Draft" (
    "id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "advisory" TEXT,
    "reason" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "baseRevision" INTEGER NOT NULL,
    "edits" JSONB NOT NULL,
    "author" TEXT NOT NULL,
    "writerIds" TEXT[],
    "approvedBy" TEXT,
    "publishedRevision" INTEGER,
    "history" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Draft_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "User" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "passwordHash" TEXT NOT NULL,
    "disabled" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Session" (
    "tokenHash" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("tokenHash")
);

CREATE TABLE "ApiKey" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "secretHash" TEXT NOT NULL,
    "prefix" TEXT NOT NULL,
    "scopes" TEXT[],
    "ownerId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiKey_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SetUpToken" (
    "tokenHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SetUpToken_pkey" PRIMARY KEY ("tokenHash")
);

CREATE TABLE "PasswordAttempt" (
    "id" TEXT NOT NULL,
    "nameHash" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "PasswordAttempt_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SeedRelease" (
    "position" INTEGER NOT NULL,
    "version" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "seeds" JSONB NOT NULL,

    CONSTRAINT "SeedRelease_pkey" PRIMARY KEY ("position")
);

CREATE UNIQUE INDEX "SeedRelease_version_hash_key" ON "SeedRelease"("version", "hash");

CREATE UNIQUE INDEX "Draft_publishedRevision_key" ON "Draft"("publishedRevision");

CREATE INDEX "Draft_status_createdAt_idx" ON "Draft"("status", "createdAt");

CREATE UNIQUE INDEX "User_name_key" ON "User"("name");

CREATE UNIQUE INDEX "ApiKey_secretHash_key" ON "ApiKey"("secretHash");

ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

ALTER TABLE "ApiKey" ADD CONSTRAINT "ApiKey_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "Draft"
  ADD CONSTRAINT "Draft_status" CHECK (status IN ('open', 'submitted', 'approved', 'published', 'discarded')),
  ADD CONSTRAINT "Draft_published" CHECK ((status = 'published') = ("publishedRevision" IS NOT NULL)),
  ADD CONSTRAINT "Draft_approved" CHECK (status <> 'approved' OR "approvedBy" IS NOT NULL);

ALTER TABLE "User" ADD CONSTRAINT "User_role" CHECK (role IN ('viewer', 'editor', 'approver', 'admin'));
