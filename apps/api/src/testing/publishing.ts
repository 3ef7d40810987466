/** Corrects RA2112-5R's allocation in FX options, or with `draft` does more, and returns the new revision. */
export async function publishFxPercent(admin, percent: number, draft = {}): Promise<number> {
  const changes = [{ productClass: 'fx', type: 'option', protocol: 'C', set: { percent } }];
  const { body } = await admin.post('/v1/drafts', {
    from: 'RA2112-5R',
    advisory: 'RA2112-5R',
    reason: `FX options at ${percent}%`,
    changes,
    ...draft,
  });
  const published = await admin.post(`/v1/drafts/${body.id}/publish`);
  expect(published.body).toMatchObject({ revision: expect.any(Number) });
  return published.body.revision;
}
