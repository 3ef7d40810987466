import { Button, Group, SegmentedControl, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { api, asUpload, unwrapResponse, type Schemas } from '../api/client';
import { useAction } from '../api/queries';
import { Panel } from '../design/panel';
import { Failure } from '../design/states';
import type { Draft } from '../drafts/draft-words';
import { DateField } from '../inputs/date-field';
import { EncodingChoice } from '../inputs/encoding-choice';
import { FileDrop } from '../inputs/file-drop';
import { among, useUrlState } from '../inputs/url-state';
import { TextField } from '../inputs/value-fields';
import { AmendmentReport, ProductReport, RulesetReport } from './import-reports';
import { NoticeImporter } from './notice-importer';
import { TablePreview } from './table-preview';

const KINDS = ['rules', 'notice', 'products', 'amendments'] as const;
const LABELS = { rules: 'Table', notice: 'Notice', products: 'Products', amendments: 'Amendments' };
const HINTS = {
  rules: "CME's Crossing Protocols Table, or a ruleset downloaded from here, as xlsx, CSV, YAML or JSON",
  products:
    "CME's Product Slate or channel file, security definitions (35=d), or your own products or aliases as CSV or xlsx",
  amendments: 'Amendments laid out as their download is, as xlsx, CSV, YAML or JSON',
};

type ImportResult = Schemas['RulesetImportDto' | 'AmendmentImportDto' | 'ProductImportDto'];

/** Reads a file into a draft: the one given, or a new one. */
export function Importer({ into }: { into?: Draft }): ReactNode {
  const [state, update] = useUrlState<'kind' | 'page'>();
  const kinds = KINDS.filter((each) => (each !== 'rules' && each !== 'notice') || !into || into.ruleset);
  const kind = among(kinds, state.kind) ?? (kinds[0] as (typeof KINDS)[number]);
  const [file, setFile] = useState<File>();
  const [options, setOptions] = useState<Partial<Record<'reason' | 'advisory' | 'effectiveDate' | 'sheet', string>>>(
    {},
  );
  const [encoding, setEncoding] = useState<string>();
  const set = (field: keyof typeof options) => (value: string | undefined) =>
    setOptions((before) => ({ ...before, [field]: value }));

  const target = { draft: into?.id, version: into?.version, reason: options.reason };
  const send = (chosen: File): Promise<ImportResult> => {
    const form = asUpload(chosen);
    if (kind === 'rules')
      return unwrapResponse(api.POST('/v1/imports/ruleset', { params: { query: { ...options, ...target } }, ...form }));
    if (kind === 'amendments')
      return unwrapResponse(api.POST('/v1/imports/amendments', { params: { query: target }, ...form }));
    return unwrapResponse(api.POST('/v1/imports/products', { params: { query: { ...target, encoding } }, ...form }));
  };
  const upload = useAction(send, () => setFile(undefined));
  const choose = (chosen: File): void => {
    setFile(chosen);
    if (/\.pdf$/i.test(chosen.name) && kinds.includes('notice')) update({ kind: 'notice' });
  };

  const [settled] = useDebouncedValue(options, 400);
  const preview = useQuery({
    queryKey: ['import-preview', file?.name, file?.size, file?.lastModified, { ...settled, reason: '' }, into?.version],
    queryFn: () =>
      unwrapResponse(
        api.POST('/v1/imports/ruleset/preview', {
          params: { query: { ...settled, ...target } },
          ...asUpload(file as File),
        }),
      ),
    // No preview during an import: it raises the draft's version, so the preview request would be refused.
    enabled: kind === 'rules' && !!file && !upload.isPending,
    gcTime: 0,
  });
  const isPreviewed = kind !== 'rules' || (!!preview.data && settled === options);

  const report = upload.data;
  if (report && 'amendments' in report) return <AmendmentReport report={report} />;
  if (report) return 'unplaced' in report ? <RulesetReport report={report} /> : <ProductReport report={report} />;

  const choice = (
    <SegmentedControl
      size="xs"
      aria-label="The file holds"
      data={kinds.map((value) => ({ value, label: LABELS[value] }))}
      value={kind}
      onChange={(chosen) => update({ kind: chosen })}
    />
  );
  if (kind === 'notice') {
    return (
      <Panel title="File to import" actions={choice}>
        <NoticeImporter into={into} file={file} onChange={setFile} />
      </Panel>
    );
  }
  return (
    <>
      <Panel title="File to import" actions={choice}>
        <Stack gap="sm">
          <FileDrop file={file} hint={HINTS[kind]} onChange={choose} />
          <Group gap="sm" align="flex-end" justify="flex-end">
            {!into && (
              <TextField
                label="Reason"
                flex="1 1 14rem"
                placeholder="That this file was imported"
                maxLength={2000}
                value={options.reason}
                onChange={set('reason')}
              />
            )}
            {!into && kind === 'rules' && (
              <>
                <TextField
                  label="Advisory"
                  w={150}
                  placeholder="As the file says"
                  value={options.advisory}
                  onChange={set('advisory')}
                />
                <DateField
                  label="First trade date"
                  placeholder="As the file says"
                  clearable
                  value={options.effectiveDate}
                  onChange={set('effectiveDate')}
                />
              </>
            )}
            {kind === 'rules' && (
              <TextField
                label="Sheet"
                w={170}
                placeholder="The one with a table"
                value={options.sheet}
                onChange={set('sheet')}
              />
            )}
            {kind === 'products' && <EncodingChoice value={encoding} onChange={setEncoding} />}
            <Button
              disabled={!file || !isPreviewed}
              loading={upload.isPending || preview.isLoading}
              onClick={() => file && upload.mutate(file)}
            >
              {into ? 'Import into this draft' : 'Import as a draft'}
            </Button>
          </Group>
          <Failure error={upload.error ?? (kind === 'rules' ? preview.error : null)} />
        </Stack>
      </Panel>
      {kind === 'rules' && preview.data && <TablePreview preview={preview.data} />}
    </>
  );
}
