/** The geometric means as an SVG chart: one bar for each peer, from 1x, on a logarithmic axis, so losses point left. */
import { ratio } from './format.js';
import { ENGINE_LABELS, type Results } from './results.js';

const PEER_COLOURS = { regexp: '#0969da', jdk: '#d1570d', re2js: '#8c959f', rregex: '#8250df' };
const WIDTH = 820;
const PLOT = { left: 290, right: WIDTH - 60, top: 76 };
const BAR_PITCH = 16;
const GROUP_GAP = 14;

const STYLE = `text { font: 12px system-ui, sans-serif; fill: #1f2328 } .title { font-size: 15px; font-weight: 600 }
.suite { font-weight: 600 } .soft { fill: #59636e; font-size: 11px } line { stroke: #d8dee4 } .even { stroke: #1f2328 }`;

function text(x: number, y: number, content: string, kind = '', anchor = 'start'): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x.toFixed(1)}" y="${y}" class="${kind}" text-anchor="${anchor}">${escaped}</text>`;
}

export function chartSvg({ suites, data, machine }: Results): string {
  const peers = Object.keys(PEER_COLOURS) as (keyof typeof PEER_COLOURS)[];
  const groups = suites
    .map(({ title, speedUps }) => ({
      title,
      bars: peers.flatMap((peer) => (speedUps[peer] ? [{ peer, mean: speedUps[peer].mean }] : [])),
    }))
    .filter(({ bars }) => bars.length > 0);
  const logs = groups.flatMap(({ bars }) => bars.map(({ mean }) => Math.log10(mean)));
  const [low, high] = [Math.min(-0.3, ...logs) - 0.05, Math.max(1, ...logs)];
  const xOf = (value: number): number =>
    PLOT.left + ((Math.log10(value) - low) / (high - low)) * (PLOT.right - PLOT.left);

  const marks: string[] = [];
  let y = PLOT.top;
  for (const { title, bars } of groups) {
    marks.push(text(16, y + 10, title, 'suite'));
    for (const { peer, mean } of bars) {
      const [from, to] = [xOf(Math.min(1, mean)), xOf(Math.max(1, mean))];
      marks.push(
        text(PLOT.left - 8, y + 10, ENGINE_LABELS[peer], 'soft', 'end'),
        `<rect x="${from.toFixed(1)}" y="${y}" width="${(to - from).toFixed(1)}" height="12" fill="${PEER_COLOURS[peer]}"/>`,
        text(to + 5, y + 10, ratio(mean)),
      );
      y += BAR_PITCH;
    }
    y += GROUP_GAP;
  }

  const grid: string[] = [];
  for (let power = Math.ceil(low); power <= high; power++) {
    const x = xOf(10 ** power);
    grid.push(
      `<line x1="${x.toFixed(1)}" x2="${x.toFixed(1)}" y1="${PLOT.top - 6}" y2="${y - 8}" class="${power === 0 ? 'even' : ''}"/>`,
      text(x, PLOT.top - 12, ratio(10 ** power), 'soft', 'middle'),
    );
  }

  const title = 'How many times as fast kopi-regex is';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 24}" viewBox="0 0 ${WIDTH} ${y + 24}" role="img">`,
    `<title>${title}</title><style>${STYLE}</style><rect width="100%" height="100%" rx="6" fill="#fff"/>`,
    text(16, 26, title, 'title'),
    text(16, 43, 'Geometric means on a logarithmic axis. Left of 1x, the other engine is faster.', 'soft'),
    ...grid,
    ...marks,
    text(16, y + 10, `${data === 'real' ? 'Real' : 'Synthetic'} data. ${machine}.`, 'soft'),
    '</svg>\n',
  ].join('\n');
}
