import { useTestService } from '../testing';
import { checkAgainstOpenApi, openApi, operations } from '../testing/openapi-document';

const service = useTestService();

test('the service describes itself as the build does', async () => {
  expect((await service.get('/openapi.json')).body).toEqual(openApi);
});

test('every route has a summary, and every JSON body an example', () => {
  expect(operations.filter(({ summary }) => !summary).map(({ path }) => path)).toEqual([]);
  const bodies = operations.filter(({ requestBody }) => requestBody?.content['application/json']);
  expect(
    bodies.filter(({ requestBody }) => !requestBody.content['application/json'].examples).map(({ path }) => path),
  ).toEqual([]);
});

test('the examples of the open routes are answered', async () => {
  const open = operations.filter((each) => each['x-permission'] === 'rules:read' && each.requestBody);
  expect(open.length).toBeGreaterThanOrEqual(5);
  for (const { path, requestBody } of open) {
    for (const { value } of Object.values(requestBody.content['application/json'].examples)) {
      const { status, body } = await service.post(path, value);
      expect([path, status, body.results?.find(({ error }) => error)]).toEqual([path, 200, undefined]);
    }
  }
});

test('the check that every test response passes can fail', async () => {
  const { body } = await service.get('/v1/protocols?product=ZN');
  const check = (spoiled) => () =>
    checkAgainstOpenApi('GET', '/v1/protocols', 200, 'application/json', { ...body, ...spoiled });
  expect(check({ preExecution: 'maybe' })).toThrow('preExecution');
  expect(check({ extra: 1 })).toThrow('extra');
});
