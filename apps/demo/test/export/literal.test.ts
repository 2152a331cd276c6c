import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixedOrder, literal } from '../../src/export/literal.ts';

test('fixedOrder is code that evaluates to the names', () => {
  const name = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'\\\'"`<\n\u2028'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  fc.assert(
    fc.property(fc.array(name), (names) => {
      expect([...runInNewContext(`({ ${fixedOrder(names)} })`).wiggleOrder]).toEqual(names);
    }),
    { seed: 1 },
  );
});

test('literal cannot end a script element', () => {
  expect(literal({ pin: { top: ['</script>'] } })).not.toContain('<');
});
