import { Anchor, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { useGet } from '../api/queries';
import { FirstFew } from '../design/first-few';
import { Panel, Sentences } from '../design/panel';
import { Loaded } from '../design/states';
import { counted } from '../design/words';
import { linkTo } from '../inputs/url-state';
import { isActive, type Draft } from './draft-words';

interface PeriodProps {
  period: Schemas['ImpactPeriodDto'];
  /** The `against` parameter of the look-up that each product links to. */
  against: string | undefined;
}

function Period({
  period: { from, until, advisoryBefore, advisoryAfter, groups, general },
  against,
}: PeriodProps): ReactNode {
  return (
    <Stack gap="xs">
      <Group gap="xs" align="baseline">
        <Title order={3}>{until ? `${from} to ${until}` : `From ${from}`}</Title>
        <Text size="xs" c="dimmed">
          {advisoryBefore === advisoryAfter
            ? advisoryAfter
            : `${advisoryAfter ?? 'No ruleset'}, in place of ${advisoryBefore ?? 'none'}`}
        </Text>
      </Group>
      {groups.map(({ changes, products }, index) => (
        <div key={index}>
          <Sentences sentences={changes} />
          <FirstFew items={products} max={40}>
            {(shown) => (
              <Group gap="2px 0.875rem" ml="md" mt={4}>
                {shown.map(({ code, type }) => (
                  <Anchor
                    key={code + type}
                    component={Link}
                    to={linkTo('/', { product: code, type, date: from, against })}
                    size="xs"
                  >
                    {type === 'option' && products.some((other) => other.type === 'future') ? `${code} options` : code}
                  </Anchor>
                ))}
              </Group>
            )}
          </FirstFew>
        </div>
      ))}
      {groups.length + general.length === 0 && (
        <Text c="dimmed">Answers cite another advisory, with the same values.</Text>
      )}
      {general.length > 0 && <Sentences sentences={general} />}
    </Stack>
  );
}

export function Impact({ draft }: { draft: Draft }): ReactNode {
  const { id, lints, ruleset } = draft;
  const valid = lints.every(({ severity }) => severity !== 'error');
  const impact = useGet('/v1/drafts/{id}/impact', { path: { id } }, { enabled: valid, gcTime: 0 });
  const against = (ruleset ?? draft.diff.amendments[0]) && isActive(draft) ? `draft:${id}` : undefined;
  const count = valid ? impact.data?.productCount : undefined;
  return (
    <Panel title="Impact" hint={count !== undefined && `A different answer for ${counted(count, 'product')}`}>
      {valid ? (
        <Loaded query={impact} height={100}>
          {({ periods, days }) => (
            <Stack>
              {periods.length + days.length === 0 && <Text c="dimmed">No answer changes on any date.</Text>}
              {periods.map((period) => (
                <Period key={period.from} period={period} against={against} />
              ))}
              {days.length > 0 && <Sentences sentences={days.map(({ summary }) => summary)} />}
            </Stack>
          )}
        </Loaded>
      ) : (
        <Text c="dimmed">It can be worked out once the errors are corrected.</Text>
      )}
    </Panel>
  );
}
