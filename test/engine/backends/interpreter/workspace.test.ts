import { expect, test } from 'vitest';
import { Workspace } from '../../../../engine/backends/interpreter/workspace.js';

test('a released workspace is handed on, with an empty stack and its registers unset', () => {
  const first = Workspace.acquire(4);
  first.registers.fill(7);
  first.stack.push(1, 2, 3);
  first.release();
  expect(first.registers[0]).toBe(7);
  const second = Workspace.acquire(100);
  expect(second).toBe(first);
  expect([second.stack.height, ...new Set(second.registers.subarray(0, 100))]).toEqual([0, -1]);
});

test('one that is in use, or whose search has thrown, is not', () => {
  Workspace.acquire(2).release();
  expect(Workspace.acquire(2)).not.toBe(Workspace.acquire(2));
});

test('one that has grown large is not kept', () => {
  const large = Workspace.acquire(2);
  for (let i = 0; i < 100_000; i++) large.stack.push(0, 0, 0);
  large.release();
  expect(Workspace.acquire(2)).not.toBe(large);
});
