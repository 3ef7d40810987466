import type { ProductRef } from '@crossbook/products';
import { ActionIcon, Button, Group, SegmentedControl, Switch, Tooltip } from '@mantine/core';
import { TimeInput } from '@mantine/dates';
import { SlidersHorizontal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { inChicago, instantAt, todayInChicago } from '../design/times';
import { ClassChoice } from '../inputs/class-choice';
import { DateField } from '../inputs/date-field';
import { ProductSearch } from '../inputs/product-search';
import { RulesChoice } from '../inputs/rules-choice';
import type { SetUrlState, UrlState } from '../inputs/url-state';
import classes from './look-up.module.css';

export type QuestionField =
  'product' | 'exchange' | 'productClass' | 'subgroup' | 'type' | 'date' | 'at' | 'against' | 'strict' | 'knownAt';

interface QuestionBarProps {
  state: UrlState<QuestionField>;
  /** The product of the answer on screen. */
  answered: ProductRef | undefined;
  update: SetUrlState<QuestionField>;
  onDateErrorChange: (hasError: boolean) => void;
}

const TYPES = [
  { value: 'future', label: 'Futures' },
  { value: 'option', label: 'Options' },
];
const STRICT = "Answer “unknown” wherever the exchange's own words do not confirm a value";

export function QuestionBar({ state, answered, update, onDateErrorChange }: QuestionBarProps): ReactNode {
  const { date, time = '' } = inChicago(state.at ?? '') ?? { date: state.date };
  const setMoment = (day: string | undefined, clock: string): void => {
    const at = instantAt(day ?? todayInChicago(), clock);
    update({ at, date: at ? undefined : day });
  };
  const [showsMore, setShowsMore] = useState(!!(state.at ?? state.against ?? state.strict));
  const byClass = state.productClass !== undefined;
  const underlying = answered?.underlying;
  const switchWayOfAsking = (): void => {
    const { exchange = 'CME', productClass = 'fx', subgroup = '' } = answered ?? {};
    const asClass = { product: '', exchange, productClass, subgroup, type: state.type ?? 'future' };
    update(byClass ? { exchange: '', productClass: '', subgroup: '' } : asClass, 'push');
  };
  return (
    <Group gap="xs" align="flex-end" role="search">
      {byClass ? (
        <ClassChoice flex="1 1 13rem" value={state} onChange={(choice) => update(choice, 'push')} />
      ) : (
        <ProductSearch
          flex="1 1 13rem"
          value={state.product ?? ''}
          type={state.type}
          onChange={(choice) => update(choice, 'push')}
        />
      )}
      <Button variant="default" px="xs" onClick={switchWayOfAsking}>
        {byClass ? 'By product' : 'By class'}
      </Button>
      <SegmentedControl
        aria-label="Type"
        data={TYPES}
        value={state.type ?? 'future'}
        onChange={(type) => update(type === 'future' && underlying ? { type, product: underlying } : { type })}
      />
      <DateField
        label={time ? 'Date' : 'Trade date'}
        placeholder="Today"
        clearable
        onErrorChange={onDateErrorChange}
        value={date}
        onChange={(day) => setMoment(day, day ? time : '')}
      />
      <ActionIcon
        variant="default"
        size={32}
        hiddenFrom="sm"
        aria-label="Time and other options"
        aria-expanded={showsMore}
        onClick={() => setShowsMore(!showsMore)}
      >
        <SlidersHorizontal size={15} />
      </ActionIcon>
      <div className={classes.moreFields} data-opened={showsMore || undefined}>
        <TimeInput
          label="Time (Chicago)"
          w={112}
          value={time.slice(0, 5)}
          onChange={(event) => setMoment(date, event.target.value)}
        />
        <RulesChoice
          label="Rules"
          w={190}
          none="In force on that date"
          value={state.against}
          onChange={(against) => update({ against })}
        />
        <Tooltip label={STRICT} refProp="rootRef" events={{ hover: true, focus: true, touch: false }}>
          <Switch
            label="Confirmed only"
            mb={6}
            checked={state.strict === 'true'}
            onChange={(event) => update({ strict: event.target.checked ? 'true' : '' })}
          />
        </Tooltip>
      </div>
    </Group>
  );
}
