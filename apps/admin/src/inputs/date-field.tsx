import { parseDay } from '@crossbook/calendar';
import { DateInput, type DateInputProps } from '@mantine/dates';
import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';

interface DateFieldProps extends Omit<DateInputProps, 'value' | 'onChange'> {
  value: string | undefined;
  onChange: (date: string | undefined) => void;
}

const realDate = (text = ''): string | null => (parseDay(text) === undefined ? null : text);

/** Takes only YYYY-MM-DD, since 03/04 is a different day in Chicago and in London. */
export function DateField({ value, onChange, ...props }: DateFieldProps): ReactNode {
  return (
    <DateInput
      w={150}
      valueFormat="YYYY-MM-DD"
      placeholder="YYYY-MM-DD"
      dateParser={realDate}
      leftSection={<CalendarDays size={14} />}
      leftSectionPointerEvents="none"
      clearButtonProps={{ 'aria-label': 'Clear the date' }}
      ariaLabels={{ nextMonth: 'Next month', previousMonth: 'Previous month' }}
      weekendDays={[]}
      hideOutsideDates
      popoverProps={{ shadow: 'md' }}
      value={realDate(value)}
      onChange={(date) => onChange(date ?? undefined)}
      {...props}
    />
  );
}
