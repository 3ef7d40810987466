-- CreateTable
CREATE TABLE "ReplayFile" (
    "id" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "ReplayFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReplayChunk" (
    "fileId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "ReplayChunk_pkey" PRIMARY KEY ("fileId","position")
);

-- CreateTable
CREATE TABLE "Replay" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),
    "fileId" UUID NOT NULL,
    "fileBytes" INTEGER NOT NULL,
    "options" JSONB NOT NULL,
    "revision" INTEGER NOT NULL,
    "scenarioRevision" INTEGER NOT NULL,
    "draftCopy" JSON,
    "status" TEXT NOT NULL DEFAULT 'queued',
    "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "crosses" INTEGER NOT NULL DEFAULT 0,
    "unreadableRows" INTEGER NOT NULL DEFAULT 0,
    "changed" INTEGER NOT NULL DEFAULT 0,
    "summary" JSON,
    "error" JSON,
    "lease" UUID,
    "leaseEndsAt" TIMESTAMPTZ(3),
    "attempts" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "Replay_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReplayBlock" (
    "replayId" UUID NOT NULL,
    "start" INTEGER NOT NULL,
    "count" INTEGER NOT NULL,
    "traits" JSONB NOT NULL,
    "results" BYTEA NOT NULL,

    CONSTRAINT "ReplayBlock_pkey" PRIMARY KEY ("replayId","start")
);

-- CreateIndex
CREATE INDEX "Replay_status_idx" ON "Replay"("status");

-- CreateIndex
CREATE INDEX "Replay_fileId_idx" ON "Replay"("fileId");

-- AddForeignKey
ALTER TABLE "ReplayChunk" ADD CONSTRAINT "ReplayChunk_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "ReplayFile"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Replay" ADD CONSTRAINT "Replay_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "ReplayFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReplayBlock" ADD CONSTRAINT "ReplayBlock_replayId_fkey" FOREIGN KEY ("replayId") REFERENCES "Replay"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What Prisma cannot express
ALTER TABLE "Replay" ADD CHECK ("status" IN ('queued', 'running', 'done', 'failed', 'cancelled'));

-- Results are compressed already, and compressing a file would be most of the cost of taking it in.
ALTER TABLE "ReplayChunk" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;
ALTER TABLE "ReplayBlock" ALTER COLUMN "results" SET STORAGE EXTERNAL;
