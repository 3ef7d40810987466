-- Compressing a block's bitmaps took PostgreSQL longer than storing the rest of it, and every filter unpacked them again.
ALTER TABLE "ReplayBlock" ALTER COLUMN "traits" SET STORAGE EXTERNAL;
