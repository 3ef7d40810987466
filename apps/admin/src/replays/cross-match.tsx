import { SIDES } from '@crossbook/matching';
import { isUserDefinedSpread } from '@crossbook/products';
import { Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../api/client';
import { DataTable, type Column } from '../design/data-table';
import { Panel } from '../design/panel';
import { formatCount, sentenceCase } from '../design/words';
import { linkTo, writeRows } from '../inputs/url-state';
import { LEVEL_FIELDS, type SimulationForm } from '../simulate/scenario';

type Cross = Schemas['ReplayedCrossDto'];

type SideRow = Schemas['SideOutcomeDto'] & { name: string };

const RULES = { baseline: 'Baseline', scenario: 'Scenario' } as const;
const PARTIES = { buy: 'buyer', sell: 'seller' };
const FIGURES = { filled: 'Filled', fromBook: 'From the book', resting: 'Resting', cancelled: 'Cancelled' } as const;

const COLUMNS: Column<SideRow>[] = [
  { heading: 'Side', kind: 'nowrap', cell: ({ name }) => name },
  ...Object.entries(FIGURES).map(([figure, heading]): Column<SideRow> => {
    return { heading, kind: 'figure', cell: (row) => formatCount(row[figure as keyof typeof FIGURES]) };
  }),
];

function writeLevels(levels: Schemas['BookOrderDto'][] = []): string {
  const rows = levels.map(({ price, quantity }) => ({ price: String(price), quantity: String(quantity) }));
  return writeRows(rows, LEVEL_FIELDS);
}

/** A link that opens the cross and its books in Simulate. Undefined if only the product's class is known. */
function linkToLadder({ product, productCode, tradeDate, matchInput, baseline, scenario }: Cross): string | undefined {
  const name = productCode ?? (isUserDefinedSpread(product) ? product : undefined);
  if (!matchInput || !name) return undefined;
  const { protocol, type, price, quantity, initiator, remainder, book, bookAtCross, bestShown } = matchInput;
  const state: Partial<Record<keyof SimulationForm, string | number>> = {
    product: name,
    type,
    date: tradeDate,
    protocol,
    price,
    buy: matchInput.buyQuantity ?? quantity,
    sell: matchInput.sellQuantity ?? quantity,
    initiator,
    remainder,
    bids: writeLevels(book?.bids),
    asks: writeLevels(book?.asks),
    finalBook: bookAtCross && 'yes',
    finalBids: writeLevels(bookAtCross?.bids),
    finalAsks: writeLevels(bookAtCross?.asks),
    shownBid: bestShown?.bid,
    shownAsk: bestShown?.ask,
    versus: scenario.advisory === baseline.advisory ? undefined : scenario.advisory,
  };
  return linkTo('/simulate', state);
}

/** How each side of a cross filled against its recorded book, with a link to Simulate. */
export function CrossMatch({ cross, isCheck }: { cross: Cross; isCheck: boolean }): ReactNode {
  if (!cross.matchInput) return null;
  const compared = isCheck ? (['baseline'] as const) : (['baseline', 'scenario'] as const);
  const rows = compared.flatMap((rules) =>
    SIDES.flatMap((side) => {
      const outcome = cross[rules][side];
      const name = isCheck ? sentenceCase(PARTIES[side]) : `${RULES[rules]}, ${PARTIES[side]}`;
      return outcome ? { name, ...outcome } : [];
    }),
  );
  const ladder = linkToLadder(cross);
  const action = ladder && (
    <Button size="xs" variant="default" component={Link} to={ladder}>
      Open on the price ladder
    </Button>
  );
  return (
    <Panel title="What each side got" actions={action} flush={rows.length > 0}>
      {rows.length > 0 ? (
        <DataTable label="What each side got" rows={rows} columns={COLUMNS} />
      ) : (
        <Text c="dimmed">Its book is known, but it was not matched.</Text>
      )}
    </Panel>
  );
}
