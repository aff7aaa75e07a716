import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Meter, PositionSet, SparseInts } from '../../../../engine/backends/interpreter/sparse.js';

test('SparseInts gives what a Map would, whichever page is written first', () => {
  const index = fc.oneof(fc.nat(20), fc.nat(140), fc.nat(5000));
  fc.assert(
    fc.property(fc.array(fc.tuple(index, fc.integer(), index), { maxLength: 30 }), (calls) => {
      const ints = new SparseInts(new Meter());
      const model = new Map();
      for (const [written, value, read] of calls) {
        ints.set(written, value);
        model.set(written, value);
        expect(ints.get(read)).toBe(model.get(read) ?? 0);
      }
      for (const [written, value] of model) expect(ints.get(written)).toBe(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a PositionSet jumps over its members as a plain set would step', () => {
  const stretches = fc.array(fc.tuple(fc.nat(6000), fc.nat(2500)), { maxLength: 6 });
  fc.assert(
    fc.property(stretches, fc.array(fc.nat(9000)), (added, probes) => {
      const positions = new PositionSet(new Meter());
      const model = new Set();
      for (const [start, length] of added) {
        for (let at = start; at < start + length; at++) {
          positions.add(at);
          model.add(at);
        }
      }
      for (const probe of probes) {
        let [before, after] = [probe, probe];
        while (model.has(before)) before--;
        while (model.has(after)) after++;
        expect([positions.previousAbsent(probe), positions.nextAbsent(probe)]).toEqual([before, after]);
      }
    }),
    { seed: 1 },
  );
});
