/** What the logging libraries are asked to log. The year ends in the middle of it. */
export const EVENTS = [
  ['2024-12-31T23:59:58.007Z', 'INFO', 'shop.Server', 'main', 'Listening on port 8080'],
  ['2024-12-31T23:59:59.120Z', 'DEBUG', 'shop.orders.Cache', 'pool-1-thread-2', 'miss: key=[a - b] took 4 ms'],
  ['2025-01-01T00:00:00.000Z', 'WARN', 'shop.Stock', 'Stock watcher', 'Only 3 left of "Kopi Tubruk", says zoë ☕'],
  ['2025-01-01T00:00:01.999Z', 'ERROR', 'shop.Payments', 'http-1', 'Payment failed', 'Read timed out'],
  ['2025-01-01T12:05:09.050Z', 'INFO', 'shop.Receipts', 'main', 'Receipt:\n2 cups\n  total 18.50'],
  ['2025-01-01T13:00:00.500Z', 'INFO', 'shop.Server', 'main', '[done] ERROR count: 1'],
].map(([time, level, logger, thread, message, failure = '']) => ({ time, level, logger, thread, message, failure }));

/** What nginx is asked for, and how it is set up to answer. */
export const REQUESTS = [
  { method: 'GET', path: '/menu?size=2', status: 200, agent: 'curl/8.5.0' },
  { method: 'POST', path: '/orders', status: 200, agent: 'Mozilla/5.0 (X11; Linux) Gecko [en]', user: 'night shift' },
  { method: 'GET', path: '/private', status: 403, agent: 'a | b - c', referrer: 'http://shop.example/?q=a b' },
];
