import { expect, onTestFinished, test, vi } from 'vitest';

test('examples/classify-log.ts names the event in each line of app.log', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const argv = vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', 'classify-log.ts', 'examples/app.log']);
  onTestFinished(() => {
    log.mockRestore();
    argv.mockRestore();
  });
  await import('../../examples/classify-log.js');
  expect(log.mock.calls.flat()).toEqual([
    'other',
    'order: 1041',
    'stock: Kopi Tubruk 250 g',
    'order: 1042',
    'problem: Payment for order 1042 failed',
    'exception: SocketTimeoutException',
    'frame: Gateway.java:88',
    'frame: Payments.java:41',
    'retry: 1042',
    'payment: 1042',
  ]);
});
