import { ResultBlock } from './result-block';

test.each([1, 2000, 2503])('a block of %i results has a bit for each, whatever the size of a step', (count) => {
  const block = new ResultBlock();
  for (let row = 0; row < count; row++) block.add({ row, unreadable: 'No time.' });
  const hex = JSON.parse(block.pack().traits)['unreadable=true'];
  const bits = [...Buffer.from(hex, 'hex')].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  expect(bits.replace(/0+$/, '')).toBe('1'.repeat(count));
});
