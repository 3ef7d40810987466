import { Button, Checkbox, Group, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, asUpload, toProblem, unwrapResponse, type Schemas } from '../api/client';
import { useAction, useGet } from '../api/queries';
import { Notice } from '../design/notice';
import { Facts } from '../design/panel';
import { Failure } from '../design/states';
import type { Draft } from '../drafts/draft-words';
import { Choice, verbatim } from '../inputs/choice';
import { DateField } from '../inputs/date-field';
import { FileDrop } from '../inputs/file-drop';
import { TextField } from '../inputs/value-fields';

/** Extra fields of the error response, sent when the service cannot read a field of the notice. */
interface Question {
  found: Schemas['NoticeHeadingDto'];
  hasText: boolean;
}

interface NoticeImporterProps {
  into: Draft | undefined;
  file: File | undefined;
  onChange: (file: File) => void;
}

type Answers = Partial<Record<'advisory' | 'effectiveDate' | 'from', string>>;

function toQuestion(error: Error | null): Question | undefined {
  const problem = error && toProblem(error);
  return problem && 'found' in problem ? (problem as unknown as Question) : undefined;
}

function Asked({ found, hasText }: Question): ReactNode {
  const { advisory, issuedDate, effectiveDate, supersedes } = found;
  return (
    <Notice tone="warn" title={hasText ? 'We could not read all of its heading' : 'This PDF is a scan, with no text'}>
      Fill in the rest from the notice, and it will be attached to its draft.
      <Facts
        facts={{ Number: advisory, Issued: issuedDate, 'First trade date': effectiveDate, Supersedes: supersedes }}
      />
    </Notice>
  );
}

export function NoticeImporter({ into, file, onChange }: NoticeImporterProps): ReactNode {
  const navigate = useNavigate();
  const list = useGet('/v1/rulesets', {}).data;
  const [question, setQuestion] = useState<Question>();
  const [answers, setAnswers] = useState<Answers>({});
  const [fills, setFills] = useState<string>();
  const [restates, setRestates] = useState(false);
  const answer = (field: keyof Answers) => (value: string | undefined) =>
    setAnswers((before) => ({ ...before, [field]: value?.trim() || undefined }));

  const query = into
    ? { draft: into.id, version: into.version }
    : { ...answers, fills, restates: restates || undefined };
  const upload = useAction(
    (chosen: File) =>
      unwrapResponse(api.POST('/v1/imports/notice', { params: { query }, ...asUpload(chosen) })).catch(
        (error: Error) => {
          setQuestion((before) => toQuestion(error) ?? before);
          throw error;
        },
      ),
    ({ draft }) => navigate(`/drafts/${draft.id}/table`),
  );
  const choose = (chosen: File): void => {
    setQuestion(undefined);
    setAnswers({});
    upload.reset();
    onChange(chosen);
  };
  const needsSource = answers.from ?? (upload.error && toProblem(upload.error).field === 'from');

  return (
    <Stack gap="sm">
      <FileDrop
        file={file}
        hint="A Market Regulation Advisory Notice, as PDF or text. A cover letter is fine."
        onChange={choose}
      />
      {question && <Asked {...question} />}
      <Group gap="sm" align="flex-end">
        {question && !question.found.advisory && (
          <TextField label="Advisory number" w={150} required value={answers.advisory} onChange={answer('advisory')} />
        )}
        {question && !question.found.effectiveDate && (
          <DateField
            label="First trade date"
            required
            value={answers.effectiveDate}
            onChange={answer('effectiveDate')}
          />
        )}
        {needsSource && (
          <Choice
            label="Copy the rules of"
            none="Choose one"
            choices={verbatim(list?.rulesets.map(({ advisory }) => advisory) ?? [])}
            value={answers.from}
            onChange={answer('from')}
          />
        )}
        {!into && (
          <>
            <Choice
              label="Missing notice that it is"
              none="Tell from its number"
              choices={verbatim(list?.missingAdvisories.map(({ advisory }) => advisory) ?? [])}
              value={fills}
              onChange={(gap) => setFills(gap || undefined)}
            />
            <Checkbox
              flex="1 1 16rem"
              label="It restates the whole rule"
              description="Every value will then cite it, and the approver must confirm that."
              checked={restates}
              onChange={({ target }) => setRestates(target.checked)}
            />
          </>
        )}
        <Button ml="auto" disabled={!file} loading={upload.isPending} onClick={() => file && upload.mutate(file)}>
          {into ? 'Attach to this draft' : 'Read the notice'}
        </Button>
      </Group>
      {!toQuestion(upload.error) && <Failure error={upload.error} />}
    </Stack>
  );
}
