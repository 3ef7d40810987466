import { useTestService } from '../testing/test-service';

const service = useTestService();

test('a fresh service is live, and ready at revision 1', async () => {
  expect((await service.get('/health/live')).body).toEqual({ status: 'ok' });
  expect((await service.get('/health/ready')).body).toEqual({ status: 'ok', revision: 1, database: 'up' });
});
