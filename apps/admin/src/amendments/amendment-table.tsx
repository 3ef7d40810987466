import { describeChange, type Amendment } from '@crossbook/rulebook';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { WithTooltips } from '../design/abbreviations';
import { DataTable, type Column } from '../design/data-table';
import { FirstFew } from '../design/first-few';
import { Citation } from '../rulebook/citation';

interface AmendmentTableProps {
  amendments: Amendment[];
  date?: (amendment: Amendment) => ReactNode;
  lastColumn: Column<Amendment>;
}

export function AmendmentTable({
  amendments,
  date = ({ effectiveDate }) => effectiveDate,
  lastColumn,
}: AmendmentTableProps): ReactNode {
  const describe = ({ summary, changes }: Amendment): ReactNode => (
    <>
      <Text>
        <WithTooltips text={summary} />
      </Text>
      <FirstFew items={changes.map(describeChange).filter((line) => `${line}.` !== summary)} max={4}>
        {(lines) =>
          lines.map((line, index) => (
            <Text key={index} size="xs" c="dimmed">
              {line}
            </Text>
          ))
        }
      </FirstFew>
    </>
  );
  return (
    <DataTable
      label="List of amendments"
      rows={amendments}
      columns={[
        { heading: 'From', kind: 'nowrap', cell: date },
        { heading: 'What changes', width: '55%', cell: describe },
        { heading: 'Source', cell: (amendment) => <Citation cited={amendment} /> },
        lastColumn,
      ]}
    />
  );
}
