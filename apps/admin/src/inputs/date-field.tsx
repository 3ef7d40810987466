import { parseDay } from '@crossbook/calendar';
import { Tooltip } from '@mantine/core';
import { DateInput, type DateInputProps } from '@mantine/dates';
import { useDebouncedValue, useDidUpdate } from '@mantine/hooks';
import { CalendarDays } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { todayInChicago } from '../design/times';
import { dateInWords, readTypedDate } from './typed-date';

interface DateFieldProps extends Omit<DateInputProps, 'value' | 'onChange' | 'maxDate'> {
  value: string | undefined;
  maxDate?: string;
  onChange: (date: string | undefined) => void;
  /** Called when the field starts, or stops, showing an error. Meanwhile `value` is not what the field shows. */
  onErrorChange?: (hasError: boolean) => void;
}

/** Half-typed text is never a valid date, so the error is shown only after this pause in typing. */
const PAUSE_MS = 700;

const read = (text: string): string | undefined => readTypedDate(text, todayInChicago());

function findError(typed: string, maxDate: string | undefined): string {
  const date = read(typed);
  if (date) return maxDate && date > maxDate ? `Choose ${maxDate} or earlier.` : '';
  return typed.trim() && 'That is not a date. Type it as 2016-07-12, 7/12/2016 or July 12, 2016.';
}

/** Parses a freely typed date and shows how it was read, since 03/04 differs between Chicago and London. */
export function DateField({ value, onChange, onErrorChange, ...props }: DateFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [typedAtPause] = useDebouncedValue(typed, PAUSE_MS);
  const error = findError(typed, props.maxDate);
  const showsError = !!error && !!findError(typedAtPause, props.maxDate);
  const date = read(typed);
  const reading = date && !error && date !== typed ? `Read as ${dateInWords(date)}` : '';

  useDidUpdate(() => setTyped((text) => (read(text) === value ? text : '')), [value]);
  // This stops a form from being sent with the date that the field held before.
  useDidUpdate(() => input.current?.setCustomValidity(error), [error]);
  useDidUpdate(() => onErrorChange?.(showsError), [showsError]);

  const withMessage = (field: ReactNode): ReactNode => (
    <Tooltip
      opened={showsError || !!reading}
      label={showsError ? error : reading}
      color={showsError ? 'red.9' : undefined}
      transitionProps={{ duration: 0 }}
      position="top-start"
      multiline
      maw={280}
    >
      <div>{field}</div>
    </Tooltip>
  );
  return (
    <DateInput
      ref={input}
      w={150}
      valueFormat="YYYY-MM-DD"
      placeholder="YYYY-MM-DD"
      dateParser={(text) => read(text) ?? null}
      leftSection={<CalendarDays size={14} />}
      leftSectionPointerEvents="none"
      clearButtonProps={{ 'aria-label': 'Clear the date' }}
      ariaLabels={{ nextMonth: 'Next month', previousMonth: 'Previous month' }}
      weekendDays={[]}
      hideOutsideDates
      popoverProps={{ shadow: 'md' }}
      inputContainer={withMessage}
      fixOnBlur={!error}
      error={showsError}
      value={parseDay(value ?? '') === undefined ? null : value}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onBlur={() => !error && setTyped('')}
      onChange={(chosen) => onChange(chosen ?? undefined)}
      {...props}
    />
  );
}
