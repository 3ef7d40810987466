-- CreateTable
CREATE TABLE "Revision" (
    "number" INTEGER NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,
    "reason" TEXT NOT NULL,
    "contentHash" TEXT NOT NULL,
    "catalogueHash" TEXT NOT NULL,
    "holidays" JSONB NOT NULL,
    "missingAdvisories" JSONB NOT NULL,

    CONSTRAINT "Revision_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "RevisionRuleset" (
    "revisionNumber" INTEGER NOT NULL,
    "advisory" TEXT NOT NULL,
    "effectiveDate" DATE NOT NULL,
    "rulesetHash" TEXT NOT NULL,

    CONSTRAINT "RevisionRuleset_pkey" PRIMARY KEY ("revisionNumber","advisory")
);

-- CreateTable
CREATE TABLE "RulesetVersion" (
    "hash" TEXT NOT NULL,
    "advisory" TEXT NOT NULL,
    "issuedDate" DATE,
    "effectiveDate" DATE NOT NULL,
    "summary" TEXT NOT NULL,
    "held" TEXT,
    "protocols" JSONB NOT NULL,
    "allocationRounding" TEXT NOT NULL,
    "productLists" JSONB NOT NULL,

    CONSTRAINT "RulesetVersion_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "RuleEntry" (
    "rulesetHash" TEXT NOT NULL,
    "row" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "exchange" TEXT NOT NULL,
    "productClass" TEXT NOT NULL,
    "subgroup" TEXT NOT NULL,
    "list" TEXT NOT NULL,
    "offered" BOOLEAN NOT NULL,
    "preExecution" TEXT NOT NULL,
    "hoursFrom" TEXT,
    "hoursTo" TEXT,
    "basis" TEXT NOT NULL,
    "sources" TEXT[],

    CONSTRAINT "RuleEntry_pkey" PRIMARY KEY ("rulesetHash","row","type")
);

-- CreateTable
CREATE TABLE "RuleCell" (
    "rulesetHash" TEXT NOT NULL,
    "row" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "protocol" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "minSeconds" DECIMAL(9,3),
    "maxSeconds" DECIMAL(9,3),
    "preCrossSeconds" DECIMAL(9,3),
    "allocationKind" TEXT,
    "percent" DECIMAL(5,2),
    "note" TEXT,
    "dispute" TEXT,
    "basis" TEXT NOT NULL,
    "sources" TEXT[],

    CONSTRAINT "RuleCell_pkey" PRIMARY KEY ("rulesetHash","row","type","protocol")
);

-- CreateTable
CREATE TABLE "ConductRule" (
    "rulesetHash" TEXT NOT NULL,
    "rule" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "seconds" DECIMAL(9,3),
    "products" JSONB,
    "basis" TEXT NOT NULL,
    "sources" TEXT[],

    CONSTRAINT "ConductRule_pkey" PRIMARY KEY ("rulesetHash","rule")
);

-- CreateTable
CREATE TABLE "Catalogue" (
    "hash" TEXT NOT NULL,

    CONSTRAINT "Catalogue_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "Product" (
    "catalogueHash" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "exchange" TEXT NOT NULL,
    "productClass" TEXT NOT NULL,
    "subgroup" TEXT,
    "underlying" TEXT,
    "name" TEXT NOT NULL,
    "note" TEXT,

    CONSTRAINT "Product_pkey" PRIMARY KEY ("catalogueHash","code","type")
);

-- CreateTable
CREATE TABLE "AuditRecord" (
    "sequence" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actor" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "detail" JSONB NOT NULL,
    "previousHash" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "AuditRecord_pkey" PRIMARY KEY ("sequence")
);

-- CreateIndex
CREATE UNIQUE INDEX "Revision_publishedAt_key" ON "Revision"("publishedAt");

-- CreateIndex
CREATE UNIQUE INDEX "RevisionRuleset_revisionNumber_effectiveDate_key" ON "RevisionRuleset"("revisionNumber", "effectiveDate");

-- CreateIndex
CREATE UNIQUE INDEX "RulesetVersion_hash_advisory_effectiveDate_key" ON "RulesetVersion"("hash", "advisory", "effectiveDate");

-- CreateIndex
CREATE UNIQUE INDEX "RuleEntry_no_overlap" ON "RuleEntry"("rulesetHash", "exchange", "productClass", "subgroup", "list", "type");

-- CreateIndex
CREATE UNIQUE INDEX "AuditRecord_previousHash_key" ON "AuditRecord"("previousHash");

-- CreateIndex
CREATE INDEX "AuditRecord_at_idx" ON "AuditRecord"("at");

-- AddForeignKey
ALTER TABLE "Revision" ADD CONSTRAINT "Revision_catalogueHash_fkey" FOREIGN KEY ("catalogueHash") REFERENCES "Catalogue"("hash") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RevisionRuleset" ADD CONSTRAINT "RevisionRuleset_revisionNumber_fkey" FOREIGN KEY ("revisionNumber") REFERENCES "Revision"("number") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RevisionRuleset" ADD CONSTRAINT "RevisionRuleset_rulesetHash_advisory_effectiveDate_fkey" FOREIGN KEY ("rulesetHash", "advisory", "effectiveDate") REFERENCES "RulesetVersion"("hash", "advisory", "effectiveDate") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RuleEntry" ADD CONSTRAINT "RuleEntry_rulesetHash_fkey" FOREIGN KEY ("rulesetHash") REFERENCES "RulesetVersion"("hash") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RuleCell" ADD CONSTRAINT "RuleCell_rulesetHash_row_type_fkey" FOREIGN KEY ("rulesetHash", "row", "type") REFERENCES "RuleEntry"("rulesetHash", "row", "type") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ConductRule" ADD CONSTRAINT "ConductRule_rulesetHash_fkey" FOREIGN KEY ("rulesetHash") REFERENCES "RulesetVersion"("hash") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Product" ADD CONSTRAINT "Product_catalogueHash_fkey" FOREIGN KEY ("catalogueHash") REFERENCES "Catalogue"("hash") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What follows is beyond Prisma's schema language.

ALTER TABLE "Revision" ADD CONSTRAINT "Revision_number_check" CHECK ("number" > 0);

ALTER TABLE "RuleEntry"
  ADD CONSTRAINT "RuleEntry_type_check" CHECK ("type" IN ('future', 'option')),
  ADD CONSTRAINT "RuleEntry_scope_check" CHECK ("subgroup" = '' OR "list" = ''),
  ADD CONSTRAINT "RuleEntry_status_check" CHECK ("preExecution" IN ('permitted', 'prohibited', 'unknown')),
  ADD CONSTRAINT "RuleEntry_hours_check" CHECK (("hoursFrom" IS NULL) = ("hoursTo" IS NULL)),
  ADD CONSTRAINT "RuleEntry_source_check" CHECK (coalesce(cardinality("sources"), 0) > 0);

ALTER TABLE "RuleCell"
  ADD CONSTRAINT "RuleCell_status_check" CHECK ("status" IN ('permitted', 'not-permitted', 'conditional', 'unknown')),
  ADD CONSTRAINT "RuleCell_basis_check" CHECK ("basis" IN ('stated', 'inferred', 'carried-forward', 'secondary')),
  ADD CONSTRAINT "RuleCell_window_check" CHECK ("minSeconds" >= 0 AND "minSeconds" <= "maxSeconds"),
  ADD CONSTRAINT "RuleCell_percent_check" CHECK ("percent" BETWEEN 0 AND 100),
  ADD CONSTRAINT "RuleCell_g_cross_check" CHECK ("protocol" <> 'G' OR "type" = 'future' OR "status" = 'not-permitted'),
  ADD CONSTRAINT "RuleCell_source_check" CHECK (coalesce(cardinality("sources"), 0) > 0);

CREATE FUNCTION refuse_rewriting_history() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% is append-only', TG_TABLE_NAME USING ERRCODE = 'restrict_violation';
END $$;

DO $$
DECLARE history text;
BEGIN
  FOREACH history IN ARRAY ARRAY[
    'Revision', 'RevisionRuleset', 'RulesetVersion', 'RuleEntry', 'RuleCell', 'ConductRule', 'Catalogue', 'Product',
    'AuditRecord'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I
         FOR EACH STATEMENT EXECUTE FUNCTION refuse_rewriting_history()', history);
  END LOOP;
END $$;
