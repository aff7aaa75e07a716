/** Logs that the real programs wrote parse to what was logged. `npm run record:logs` records them. */
import { describe, expect, test } from 'vitest';
import libraries from './fixtures/libraries.json' with { type: 'json' };
import nginx from './fixtures/nginx.json' with { type: 'json' };
import { parsedText } from './parsed.js';
import { EVENTS, REQUESTS } from './record/events.js';

function shownTime(iso: string, parts: string): string | null {
  const pieces = { date: iso.slice(0, 11), clock: iso.slice(11, 19), ms: iso.slice(19, 23) };
  return parts === '' ? null : parts.split(' ').reduce((time, part) => time + (pieces[part] ?? part), '');
}

describe.each(libraries)('$program $layout', ({ layout, time, fields, isFindable, log }) => {
  function check(records, names: string[]) {
    expect(records).toHaveLength(EVENTS.length);
    for (const [index, event] of EVENTS.entries()) {
      const record = records[index];
      const values = { ...event, user_id: 'ada' };
      expect(record).toMatchObject({ time: shownTime(event.time, time), level: event.level });
      expect(record).toMatchObject(Object.fromEntries(names.map((name) => [name, values[name]])));
      if (event.failure === '') expect(record.message).toBe(event.message);
      else expect(record.message).toMatch(new RegExp(`^${event.message}\\n.*${event.failure}(?:\\n\\tat .*|$)`, 's'));
    }
  }

  test.runIf(layout !== '')('with the layout', async () => {
    const { records, problems } = await parsedText(log, { layout });
    expect(problems).toEqual([]);
    check(records, fields.split(' ').filter(Boolean));
  });

  test.runIf(isFindable)('with no option', async () => {
    check((await parsedText(log)).records, layout === '' ? fields.split(' ') : []);
  });
});

describe('nginx', () => {
  const seconds = nginx.times.map((time) => new Date(1000 * time).toISOString().slice(0, 19));

  test('its default access log', async () => {
    expect((await parsedText(nginx.combined)).records).toMatchObject(
      REQUESTS.map(({ user = '-', referrer = '-', ...request }, index) => ({
        ...{ time: `${seconds[index]}+00:00`, level: null, message: null, client: '127.0.0.1' },
        ...{ user, referrer, ...request },
      })),
    );
  });

  test('its error log', async () => {
    expect((await parsedText(nginx.errors)).records).toMatchObject([
      { time: seconds[2], level: 'ERROR', connection: 3, message: expect.stringMatching(/^access forbidden by rule/) },
    ]);
  });

  test.each(nginx.custom)('$layout', async ({ layout, log }) => {
    const { records, problems } = await parsedText(log, { layout });
    expect(problems).toEqual([]);
    expect(records.map(({ time }) => time.slice(0, 19))).toEqual(seconds);
    expect(
      records.map((each) => [
        each.method ?? each.request_method,
        each.path ?? each.request_uri,
        each.status,
        each.http_user_agent,
      ]),
    ).toEqual(REQUESTS.map(({ method, path, status, agent }) => [method, path, status, agent]));
  });
});
