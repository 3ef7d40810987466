import { formatMoment, instantAt } from './times';

test.each([
  ['2016-07-12', '9:00', '2016-07-12T09:00:00-05:00'],
  ['2016-01-12', '09:00:14.999999999', '2016-01-12T09:00:14.999999999-06:00'],
  ['2016-03-13', '01:59:59', '2016-03-13T01:59:59-06:00'],
  ['2016-03-13', '03:00', '2016-03-13T03:00:00-05:00'],
  ['2016-11-06', '02:00', '2016-11-06T02:00:00-06:00'],
  ['2016-02-30', '09:00', undefined],
  ['2016-07-12', '24:00', undefined],
  ['2016-07-12', '', undefined],
])('%s %s in Chicago is %s', (date, time, instant) => {
  expect(instantAt(date, time)).toBe(instant);
});

test('a moment is shown in Chicago time, to the second unless asked', () => {
  expect(formatMoment('2016-07-12T04:00:10.5Z')).toBe('2016-07-11 23:00:10 CT');
  expect(formatMoment('2016-01-12T15:00:10.000000001Z', 'exact')).toBe('2016-01-12 09:00:10.000000001 CT');
  expect(formatMoment('2016-01-12T15:00:10Z', 'exact')).toBe('2016-01-12 09:00:10 CT');
});
