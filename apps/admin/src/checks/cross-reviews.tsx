import { describeReviewer } from '@crossbook/reports';
import { Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useSession } from '../access/session';
import { api, unwrapResponse, type Schemas } from '../api/client';
import { useAction } from '../api/queries';
import { Panel } from '../design/panel';
import { Failure } from '../design/states';
import { ReviewFields, ReviewTag, type ReviewDraft } from './review-fields';

interface CrossReviewsProps {
  replayId: string;
  cross: Schemas['CrossDetailDto'];
}

function ReviewForm({ replayId, cross: { line, position } }: CrossReviewsProps): ReactNode {
  const [draft, setDraft] = useState<ReviewDraft>({ note: '' });
  const params = { path: { id: replayId, line }, query: { position } };
  const save = useAction(() =>
    unwrapResponse(
      api.POST('/v1/replays/{id}/results/{line}/reviews', { params, body: draft as Required<ReviewDraft> }),
    ),
  );
  return (
    <form
      className="screen-only"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate();
      }}
    >
      <Stack gap="sm">
        <ReviewFields draft={draft} onChange={setDraft} />
        <Failure error={save.error} />
        <Group justify="flex-end">
          <Button type="submit" loading={save.isPending}>
            Record the review
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

/** A cross's reviews so far, and the form for the next. */
export function CrossReviews({ replayId, cross }: CrossReviewsProps): ReactNode {
  const { reviews } = cross;
  const canReview = useSession().can('replays:write');
  // The review count at which the form was opened. Adding a review changes the count, which closes the form.
  const [formAt, setFormAt] = useState(0);
  const showsForm = canReview && formAt === reviews.length;
  const another = canReview && !showsForm && (
    <Button size="xs" variant="default" onClick={() => setFormAt(reviews.length)}>
      Add a review
    </Button>
  );
  return (
    <Panel title="Review" hint={reviews.length === 0 && 'None yet'} actions={another}>
      <Stack gap="sm">
        {reviews.map((review, index) => (
          <div key={index}>
            <Group gap="xs">
              <ReviewTag state={review.outcome} />
              <Text size="xs" c="dimmed">
                {describeReviewer(review, cross)}
              </Text>
            </Group>
            <Text mt={4} style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
              {review.note}
            </Text>
          </div>
        ))}
        {showsForm && <ReviewForm replayId={replayId} cross={cross} />}
        {!canReview && reviews.length === 0 && <Text c="dimmed">An editor can record one.</Text>}
      </Stack>
    </Panel>
  );
}
