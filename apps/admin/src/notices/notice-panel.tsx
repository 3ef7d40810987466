import type { Ruleset } from '@crossbook/rulebook';
import { ActionIcon, SegmentedControl, Text } from '@mantine/core';
import { Download, ScanLine } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import type { Schemas } from '../api/client';
import { useGet } from '../api/queries';
import { Panel } from '../design/panel';
import { Empty, Loaded } from '../design/states';
import { useUrlState } from '../inputs/url-state';
import { documentUrl, useAttachedNotice } from './attached-notices';
import { Blackline } from './blackline';
import { findSection } from './cited-section';
import { FigureHints } from './figure-hints';
import classes from './notices.module.css';

type NoticeDocument = Schemas['DocumentDto'];

interface NoticePanelProps {
  hash: string;
  ruleset: Ruleset;
  /** True when the panel is alone on the page. */
  tall?: boolean;
}

const VIEWS = [
  { value: 'text', label: 'Text' },
  { value: 'blackline', label: 'Blackline' },
];

/** Rejoins sentences that the PDF wrapped at its page width. */
const reflow = (text: string): string => text.replace(/(?<=\S)\n(?=[a-z(])/g, ' ').replaceAll('\t', ' \t');

function NoticeText({
  sections,
  wanted,
}: Pick<NoticeDocument, 'sections'> & { wanted: string | undefined }): ReactNode {
  const current =
    wanted &&
    findSection(
      sections.map(({ id }) => id),
      wanted,
    );
  const opening = useRef<HTMLElement>(null);
  useEffect(() => {
    opening.current?.parentElement?.scrollTo({ top: opening.current.offsetTop });
  }, [current]);
  return (
    <>
      {sections.map(({ id, title, text }) => (
        <section
          key={id}
          ref={id === (current ?? 'introduction') ? opening : undefined}
          aria-current={id === current || undefined}
        >
          <h3>{title}</h3>
          {reflow(text)}
        </section>
      ))}
    </>
  );
}

function EarlierNotice({ ruleset, notice }: { ruleset: Ruleset; notice: NoticeDocument }): ReactNode {
  const earlier = useGet('/v1/rulesets', {}).data?.rulesets.findLast(
    ({ advisory, effectiveDate }) => effectiveDate < ruleset.effectiveDate && advisory !== ruleset.advisory,
  )?.advisory;
  const superseded = useAttachedNotice(notice.found.supersedes);
  const preceding = useAttachedNotice(earlier);
  const { advisory, hash } = superseded ?? preceding ?? {};
  const query = useGet('/v1/documents/{hash}', { path: { hash: hash ?? '' } }, { enabled: !!hash });
  if (!advisory) {
    return (
      <Text mt="sm">
        A blackline marks the words that changed since the notice before this one.{' '}
        {earlier ? `To see it, enter the notice of ${earlier} too.` : 'We hold no earlier advisory.'}
      </Text>
    );
  }
  return (
    <Loaded query={query}>{(before) => <Blackline earlierAdvisory={advisory} before={before} after={notice} />}</Loaded>
  );
}

/** A notice's text, its blackline, and its figures beside those of `ruleset`. */
export function NoticePanel({ hash, ruleset, tall }: NoticePanelProps): ReactNode {
  const [state, update] = useUrlState<'notice' | 'section'>();
  const view = state.notice === 'blackline' ? 'blackline' : 'text';
  const query = useGet('/v1/documents/{hash}', { path: { hash } });
  const actions = (
    <>
      {!!query.data?.sections.length && (
        <SegmentedControl
          size="xs"
          aria-label="View"
          data={VIEWS}
          value={view}
          onChange={(notice) => update({ notice })}
        />
      )}
      <ActionIcon
        component="a"
        href={documentUrl(hash)}
        size={28}
        aria-label="Download the notice"
        title={query.data?.name}
      >
        <Download size={15} />
      </ActionIcon>
    </>
  );
  return (
    <Panel title="The notice" actions={actions} flush>
      <Loaded query={query}>
        {(notice) =>
          notice.sections.length === 0 ? (
            <Empty icon={ScanLine} title="This notice is a scan">
              It has no text that we can show. Download it to read it.
            </Empty>
          ) : (
            <>
              <FigureHints
                figures={notice.figures}
                ruleset={ruleset}
                onOpen={(section) => update({ notice: '', section })}
              />
              <div
                key={view}
                className={classes.text}
                data-tall={tall}
                tabIndex={0}
                role="group"
                aria-label={`The notice's ${view}`}
              >
                {view === 'text' ? (
                  <NoticeText sections={notice.sections} wanted={state.section} />
                ) : (
                  <EarlierNotice ruleset={ruleset} notice={notice} />
                )}
              </div>
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}
