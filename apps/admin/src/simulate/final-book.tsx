import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Panel } from '../design/panel';
import { FigureField } from '../inputs/figure-field';
import { PriceLadder } from './price-ladder';
import type { Prices } from './prices';
import { hasPreCrossPeriod, type SimulationForm, type ScenarioProps } from './scenario';

const REMOVED: SimulationForm = { finalBook: '', finalBids: '', finalAsks: '', shownBid: '', shownAsk: '' };

/** The book when a cross executes, as a replay found it. It stands in for other people's orders during the wait. */
export function FinalBook({ scenario, update, prices }: ScenarioProps & { prices: Prices }): ReactNode {
  const { finalBids, finalAsks, shownBid, shownAsk } = scenario;
  const updateLadder = ({ bids = finalBids, asks = finalAsks, ...others }: SimulationForm): void =>
    update({ ...others, finalBids: bids, finalAsks: asks });
  const remove = (
    <Button size="xs" variant="default" onClick={() => update(REMOVED)}>
      Remove
    </Button>
  );
  return (
    <Panel title="Book when it executes" actions={remove} flush>
      {hasPreCrossPeriod(scenario) && (
        <Group grow p="sm" gap="sm">
          <FigureField
            kind="price"
            size="xs"
            label="Highest bid meanwhile"
            value={shownBid}
            onChange={(price) => update({ shownBid: price })}
          />
          <FigureField
            kind="price"
            size="xs"
            label="Lowest offer meanwhile"
            value={shownAsk}
            onChange={(price) => update({ shownAsk: price })}
          />
        </Group>
      )}
      <PriceLadder scenario={{ ...scenario, bids: finalBids, asks: finalAsks }} update={updateLadder} prices={prices} />
    </Panel>
  );
}
