/** The summary as an SVG chart: for each suite a bar from 1x to its mean, and a dot for each row, so losses point left. */
import { ENGINE_LABELS } from '../engines/names.js';
import { ratio } from './format.js';
import { conditionsText } from './markdown.js';
import { type Section, speedUpOn, speedUpOver, suitesOf } from './results.js';

const WIDTH = 820;
const PLOT = { left: 290, right: WIDTH - 80, top: 78 };
const PITCH = 34;

/** The powers of ten at the ends of the axis. A few rows lie far outside, and are drawn at the edge. */
const [LOW, HIGH] = [-2, 3];

const STYLE = `text { font: 12px system-ui, sans-serif; fill: #1f2328 } .title { font-size: 15px; font-weight: 600 }
.strong { font-weight: 600 } .soft { fill: #59636e; font-size: 11px } line { stroke: #d8dee4 } .even { stroke: #1f2328 }
.win { fill: #80b8f5 } .loss { fill: #f5b880 } circle { fill: #1f2328; opacity: 0.55 }`;

function xOf(value: number): number {
  const share = (Math.min(HIGH, Math.max(LOW, Math.log10(value))) - LOW) / (HIGH - LOW);
  return Math.round(PLOT.left + share * (PLOT.right - PLOT.left));
}

function text(x: number, y: number, content: string, kind = '', anchor = 'start'): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}" class="${kind}" text-anchor="${anchor}">${escaped}</text>`;
}

export function chartSvg(sections: Section[]): string {
  const marks: string[] = [];
  let y = PLOT.top;
  for (const { title, runtime, peer, rows } of suitesOf(sections)) {
    const mean = speedUpOver(rows, peer)?.mean;
    if (mean === undefined) continue;
    const [from, to] = [xOf(Math.min(1, mean)), xOf(Math.max(1, mean))];
    const ratios = rows.flatMap((row) => speedUpOn(row, peer) ?? []);
    marks.push(
      text(16, y + 8, title, 'strong'),
      text(16, y + 21, `against ${ENGINE_LABELS[peer]}, on ${runtime}`, 'soft'),
      `<rect x="${from}" y="${y}" width="${to - from}" height="18" class="${mean < 1 ? 'loss' : 'win'}"/>`,
      ratios.map((each) => `<circle cx="${xOf(each)}" cy="${y + 9}" r="2.5"/>`).join(''),
      text(WIDTH - 16, y + 13, ratio(mean), 'strong', 'end'),
    );
    y += PITCH;
  }

  const grid: string[] = [];
  for (let power = LOW; power <= HIGH; power++) {
    const x = xOf(10 ** power);
    grid.push(
      `<line x1="${x}" x2="${x}" y1="${PLOT.top - 6}" y2="${y - 8}" class="${power === 0 ? 'even' : ''}"/>`,
      text(x, PLOT.top - 12, ratio(10 ** power), 'soft', 'middle'),
    );
  }

  const title = 'How many times as fast kopi-regex is';
  const legend =
    'A bar is a geometric mean and a dot is a workload; one off the axis is at its end. Left of 1x, we are slower.';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 24}" viewBox="0 0 ${WIDTH} ${y + 24}" role="img">`,
    `<title>${title}</title><style>${STYLE}</style><rect width="100%" height="100%" rx="6" fill="#fff"/>`,
    text(16, 26, title, 'title'),
    text(16, 43, legend, 'soft'),
    ...grid,
    ...marks,
    text(16, y + 10, conditionsText(sections), 'soft'),
    '</svg>\n',
  ].join('\n');
}
