-- A running replay rewrites its summary with every block of results. Compressing it each time was most of PostgreSQL's work.
ALTER TABLE "Replay" ALTER COLUMN "summary" SET STORAGE EXTERNAL;
