import { live } from '../data/live.js';
import uPlot from '../lib/uplot/dist/uPlot.esm.js';
import { bandwidth, time } from '../model/units.js';
import { html } from './html.js';
import { onThemeChange, themeValue } from './theme.js';

/** @import { TunnelRow } from '../model/network.js' */

const HEIGHT = 170;
const SHORTEST_SPAN_SECONDS = 60;

/** No page shows more than one plot, so they share it. */
const holder = Object.assign(document.createElement('div'), { className: 'plot' });
/** @type {uPlot | undefined} */
let plot;

new ResizeObserver(() => plot?.setSize({ width: holder.clientWidth, height: HEIGHT })).observe(holder);
onThemeChange(() => plot?.redraw());

/**
 * @param {number} first
 * @param {number} last
 * @returns {[number, number]}
 */
const timeSpan = (first, last) => [Math.min(first, last - SHORTEST_SPAN_SECONDS), last];

/** @returns {uPlot.Options} */
function options() {
  const line = { stroke: () => themeValue('line'), width: 1 };
  const axis = { stroke: () => themeValue('muted'), font: `11px ${themeValue('font')}`, grid: line, ticks: line };
  /** @param {number} seconds */
  const clock = seconds => time(new Date(seconds * 1000));
  return {
    width: holder.clientWidth,
    height: HEIGHT,
    cursor: { y: false, drag: { x: false } },
    scales: {
      x: { range: ({ data: [seconds] }) => timeSpan(seconds[0], seconds[seconds.length - 1]) },
      y: { range: (_, __, highest) => [0, (highest || 1000) * 1.15] },
    },
    axes: [
      { ...axis, size: 30, space: 80, values: (_, ticks) => ticks.map(clock) },
      { ...axis, size: 72, values: (_, ticks) => ticks.map(tick => bandwidth(tick)) },
    ],
    series: [
      { label: 'Time', value: (_, seconds) => seconds === null ? '–' : clock(seconds) },
      {
        label: 'Rate',
        value: (_, rate) => bandwidth(rate ?? undefined),
        stroke: () => themeValue('accent'),
        fill: () => themeValue('accent-wash'),
        width: 2,
      },
    ],
  };
}

/** @param {TunnelRow} tunnel */
export function ratePlot(tunnel) {
  const { seconds, bitRates } = live.rates.of(tunnel);
  const rates = bitRates.filter(rate => rate !== null);
  if (!rates.length) {
    return html`<p class="empty">No rate yet. It takes two polls of a router that counts this tunnel's traffic.</p>`;
  }
  plot ??= new uPlot(options(), [[], []], holder);
  plot.setData([seconds, bitRates]);
  return html`
    <figure>
      ${holder}
      <figcaption>
        One point for each poll since ${time(new Date(seconds[0] * 1000))}. Peak ${bandwidth(Math.max(...rates))}.
      </figcaption>
    </figure>`;
}
