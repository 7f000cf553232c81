// The first screen: what is wrong now, and the map.

import { events, findings } from '../data/reads.js';
import { besideMap, chosenPriority } from '../map/view.js';
import { intentItems } from '../model/intent.js';
import { isDown, isSilent, problemsOf } from '../model/problems.js';
import { spanShare } from '../model/spans.js';
import { bandwidth, percent, plural, time } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { awaiting, badge, card, empty, heading, link, loading, notice } from '../ui/parts.js';
import { adjust, href } from '../url.js';
import { eventSubject } from './columns.js';
import { activeWorkNotices } from './maintenance-notices.js';

/** @import { Answer } from '../data/query.js' */
/** @import { Network } from '../model/network.js' */
/** @import { Problem } from '../model/problems.js' */
/** @import { Content } from '../ui/html.js' */

const PROBLEMS_AT_ONCE = 50;
const EVENTS_SHOWN = 5;

/** @type {Page} */
export function overviewPage(network, { params }) {
  if (!network.routers.size) {
    return welcome();
  }
  const audit = findings();
  const problems = problemsOf(network, audit.value ?? [], chosenPriority());
  const troubled = problems.flatMap(({ tone, device }) => tone === 'bad' && device ? [device] : []);
  const limit = Number(params.get('problems')) || PROBLEMS_AT_ONCE;
  return html`
    <h1 class="unseen">Overview</h1>
    <div class="tiles">${tiles(network)}</div>
    ${besideMap(network, { troubled }, html`
      <section class="card grows" id="problems">
        <header><h2>What is wrong now <small>${problems.length || nothing}</small></h2></header>
        <div class="scroller">${activeWorkNotices(network)}${problemList(problems, audit, limit)}</div>
      </section>
      ${card('Latest events', awaiting(events(), all => eventList(network, all)), link('#/events', 'All events'))}`)}`;
}

const welcome = () => html`
  ${heading('', 'No routers yet')}
  <div class="card">${empty(html`Add one with <code>mplste:add-device</code> or <code>mplste:import-devices</code> in
    the shell, or with a PUT to <code>/rests/data/mplste-devices:devices</code>. It appears here at once.`)}</div>`;

/**
 * @param {string} title
 * @param {string} place
 * @param {string} figure
 * @param {Content} remark
 */
const tile = (title, place, figure, remark) => html`
  <a class="card tile" href=${place}><span>${title}</span><b>${figure}</b><span class="remark">${remark}</span></a>`;

/**
 * @param {string} title
 * @param {string} place
 * @param {object} counts
 * @param {number} counts.all
 * @param {number} counts.good
 * @param {number} counts.bad
 * @param {[good: string, bad: string]} states
 */
function countTile(title, place, { all, good, bad }, [goodState, badState]) {
  const remark = good === all ? badge(`all ${goodState}`, 'good') : badge(`${good} ${goodState}`, 'idle');
  return tile(title, place, all.toLocaleString('en'),
    bad ? badge(`${bad} ${badState}`, 'bad') : all ? remark : nothing);
}

/** @param {Network} network */
function tiles(network) {
  /**
   * @template T
   * @param {T[]} items
   * @param {(item: T) => boolean} isGood
   * @param {(item: T) => boolean} isBad
   */
  const count = (items, isGood, isBad) =>
    ({ all: items.length, good: items.filter(isGood).length, bad: items.filter(isBad).length });
  /** @param {(Yang.Tunnel | Yang.Pseudowire) & { device: Yang.DeviceState }} item */
  const isUp = item => item['oper-status'] === 'up' && !item.device.stale;
  const routers = [...network.routers.values()];
  const items = routers.flatMap(router => intentItems(router.intent));
  // What a bypass carries is counted in the tunnels that it protects
  const rates = network.tunnels.filter(tunnel => isUp(tunnel) && tunnel.kind !== 'bypass')
    .flatMap(tunnel => tunnel.traffic?.['bit-rate'] ?? []).map(Number);
  const [fullest] = network.spans.map(span => ({ span, share: spanShare(span, chosenPriority()) }))
    .sort((a, b) => (b.share ?? -1) - (a.share ?? -1));
  return [
    countTile('Routers', '#/routers', count(routers, router => router.status?.state === 'reachable', isSilent),
      ['reachable', 'not answering']),
    countTile('Tunnels', '#/tunnels', count(network.tunnels, isUp, isDown), ['up', 'down']),
    countTile('Pseudowires', '#/pseudowires', count(network.pseudowires, isUp, isDown), ['up', 'down']),
    countTile('Intent items', href(['routers'], { 'routers.sort': 'Intent' }),
      count(items, ({ state }) => state === 'in-sync', ({ state }) => state === 'failed' || state === 'drifted'),
      ['in sync', 'out of sync']),
    tile(`Traffic in ${plural(rates.length, 'tunnel')}`, href(['tunnels'], { 'tunnels.sort': '-Rate' }),
      bandwidth(rates.length ? rates.reduce((sum, rate) => sum + rate) : undefined), ''),
    tile('Fullest link', href(['links'], { 'links.sort': '-Reserved', 'priority': String(chosenPriority()) }),
      percent(fullest?.share), fullest && (fullest.share === undefined ? 'unknown' : network.spanLabel(fullest.span))),
  ];
}

/**
 * @param {Problem[]} problems
 * @param {Answer<unknown>} audit
 * @param {number} limit
 */
function problemList(problems, audit, limit) {
  const allClear = audit.value ? notice('good', 'Nothing is wrong.') : loading('Checking…');
  const more = () => adjust({ problems: String(limit + PROBLEMS_AT_ONCE) });
  return html`
    ${audit.error ? notice('warn', `The audit failed, so this list may be short. ${audit.error}`) : nothing}
    ${problems.length || audit.error ? nothing : allClear}
    <ul class="problems">${problems.slice(0, limit).map(({ tone, title, detail, device, href: place }) => html`
      <li>
        <a class=${tone} href=${place}>
          <span class="unseen">${tone === 'bad' ? 'Fault:' : 'Warning:'}</span>
          <b>${title}</b><span class="device">${device}</span><span class="detail">${detail}</span>
        </a>
      </li>`)}
    </ul>
    ${problems.length > limit ? html`<p class="more"><button @click=${more}>Show more</button></p>` : nothing}`;
}

/**
 * @param {Network} network
 * @param {Yang.Event[]} all
 */
function eventList(network, all) {
  return !all.length ? empty('Nothing has changed since the controller started.') : html`
    <ul class="events">${all.slice(0, EVENTS_SHOWN).map(event => html`
      <li>
        <time>${time(event.time)}</time>
        <span>${eventSubject(network, event)}
          ${{ device: nothing, maintenance: 'maintenance' }[event.subject ?? ''] ?? event.device}</span>
        ${badge(event.change)}
      </li>`)}
    </ul>`;
}
