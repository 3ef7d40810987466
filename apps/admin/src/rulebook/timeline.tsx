import { parseDay } from '@crossbook/calendar';
import { Text } from '@mantine/core';
import { Circle, Diamond } from 'lucide-react';
import { Fragment, useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { Panel } from '../design/panel';
import { counted } from '../design/words';
import classes from './timeline.module.css';

interface TimelineProps {
  rulesets: Schemas['RulesetSummaryDto'][];
  /** An advisory or a date. */
  chosen: string;
  getHref: (advisoryOrDate: string) => string;
}

/** The advisories in order, with their amendments' dates. The line is dotted where notices are missing. */
export function Timeline({ rulesets, chosen, getHref }: TimelineProps): ReactNode {
  const isDate = parseDay(chosen) !== undefined;
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => {
    list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [chosen]);
  return (
    <Panel flush>
      <ol ref={list} className={classes.timeline} aria-label="Advisories">
        {rulesets.map(({ advisory, effectiveDate, until = chosen, amendments, missingAdvisories }) => (
          <li key={advisory}>
            <Link
              to={getHref(advisory)}
              className={classes.stop}
              aria-current={advisory === chosen || (isDate && effectiveDate <= chosen && chosen <= until) || undefined}
              preventScrollReset
            >
              <Text fw={600}>{advisory}</Text>
              <Text size="xs" c="dimmed">
                {effectiveDate}
              </Text>
              <span className={classes.rail}>
                <span />
                {missingAdvisories.map((missing) => (
                  <Fragment key={missing.advisory}>
                    <Circle size={10} strokeWidth={4} />
                    <span data-gap />
                  </Fragment>
                ))}
              </span>
              {missingAdvisories.length > 0 && (
                <span className={classes.gap}>{counted(missingAdvisories.length, 'missing notice')}</span>
              )}
            </Link>
            {[...new Set(amendments.map((each) => each.effectiveDate))].map((date) => (
              <Link
                key={date}
                to={getHref(date)}
                className={classes.amendment}
                aria-label={`Amended on ${date}`}
                data-chosen={date === chosen || undefined}
                preventScrollReset
              >
                <Diamond size={9} strokeWidth={3} />
                {date}
              </Link>
            ))}
          </li>
        ))}
      </ol>
    </Panel>
  );
}
