import type { httpClient } from '../../testing/http-client';

export type Client = ReturnType<typeof httpClient>;

export const FX_OPTIONS = { exchange: 'CME', productClass: 'fx', type: 'option', protocol: 'C' };
export const FX_QUESTION = '/v1/protocols?product=6E&type=option&date=2022-03-01';

/** A correction of the newest bundled ruleset's allocation in FX options. */
export const correction = (percent: number) => ({
  from: 'RA2112-5R',
  advisory: 'RA2112-5R',
  reason: `Allocate ${percent}%`,
  changes: [{ ...FX_OPTIONS, set: { percent } }],
});

export async function draft(client: Client, request: object) {
  const { status, body } = await client.post('/v1/drafts', request);
  expect({ status, detail: body.detail }).toEqual({ status: 201 });
  return { ...body, path: `/v1/drafts/${body.id}` };
}

export async function publish(client: Client, request: object): Promise<number> {
  const { body } = await client.post(`${(await draft(client, request)).path}/publish`);
  expect(body).toEqual({ revision: expect.any(Number) });
  return body.revision;
}

export async function fxPercent(client: Client, extra = '') {
  return (await client.get(FX_QUESTION + extra)).body.protocols?.C.allocation.percent;
}
