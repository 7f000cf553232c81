// One link of the TED, in both directions.

import { besideMap } from '../map/view.js';
import { byPriority, directions, isDsTe, isOneWay, reservedShare } from '../model/spans.js';
import { bandwidth, delay, percentage, words } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { action, card, commas, facts, gauge, heading, link, nodeLink, notice } from '../ui/parts.js';
import { href } from '../url.js';
import { linkWorkNotices, scheduleAction } from './maintenance-notices.js';
import { notFound } from './not-found.js';

/** @import { Network } from '../model/network.js' */

/** @param {string} text */
const aside = text => html`<p class="aside">${text}</p>`;

/**
 * @template T
 * @param {T | undefined} value
 * @param {(value: T) => string} format
 */
const ifKnown = (value, format) => value === undefined ? undefined : format(value);

/** @type {Page} */
export function linkPage(network, { keys: [id] }) {
  const span = network.spanOf.get(id);
  if (!span) {
    return notFound(`The TED has no link “${id}”. A link that is down is not in it.`);
  }
  return besideMap(network, { links: [id] }, html`
    <div class="card">
      ${heading('Link', network.spanLabel(span))}
      ${isOneWay(span) ? notice('warn', 'Only one end advertises it, so no path uses it.') : nothing}
      ${span.surplus ? aside('The far end lists fewer parallel links, and nothing tells which of them this is.')
        : nothing}
      ${linkWorkNotices(network, id)}
      <p class="actions">
        ${action(href(['what-if'], { link: id }), 'What if it fails?')}
        ${scheduleAction({ link: id })}
      </p>
    </div>
    ${directions(span).map(direction => directionCard(network, direction))}`);
}

/**
 * @param {Network} network
 * @param {Yang.TedLink} direction
 */
function directionCard(network, direction) {
  const groups = direction['admin-groups'];
  const srlgs = direction.srlg?.map(srlg => link(href(['what-if'], { srlg: String(srlg) }), srlg));
  return card(html`${nodeLink(network, direction.source)} → ${nodeLink(network, direction.destination)}`, html`
    ${facts([
      ['Local end', direction['local-address']?.join(', ') ?? direction['local-id']],
      ['TE metric', direction['te-metric']],
      ['IGP metric', direction['igp-metric']],
      ['Inter-AS', ifKnown(direction['remote-as'], as => `to AS ${as}`)],
      ['Reservable', ifKnown(direction['max-reservable-bandwidth'], bandwidth) ?? 'unknown'],
      ['Delay', ifKnown(direction.delay, delay)],
      ['Min delay', ifKnown(direction['min-delay'], delay)],
      ['Max delay', ifKnown(direction['max-delay'], delay)],
      ['Delay variation', ifKnown(direction['delay-variation'], delay)],
      ['Loss', ifKnown(direction.loss, percentage)],
      ['Admin groups', groups ? `0x${groups.toString(16)}` : undefined],
      ['Extended groups', direction['extended-admin-group']?.toSorted((a, b) => a - b).join(', ')],
      ['SRLGs', srlgs && commas(srlgs)],
      ['DS-TE model', ifKnown(direction['bandwidth-constraints-model'], words)],
      ...(direction['bandwidth-constraint'] ?? []).toSorted((a, b) => a.index - b.index).map(constraint =>
        /** @type {[string, string]} */ ([`BC${constraint.index}`, bandwidth(constraint.bandwidth)])),
    ])}
    ${direction.inferred ? aside('Inferred from the neighbour’s IS-IS adjacency, so it has no metric.')
      : direction['igp-only'] ? aside('IGP only: it has no TE attributes, and RSVP-TE may not run on it.') : nothing}
    ${direction.bandwidth ? bandwidthTable(direction) : nothing}`);
}

/** @param {Yang.TedLink} direction */
function bandwidthTable(direction) {
  const dsTe = isDsTe(direction);
  const titles = dsTe ? ['Unreserved'] : ['Unreserved', 'Max LSP', 'Reserved'];
  return html`
    <table class="compact">
      <thead>
        <tr>
          <th scope="col">${dsTe ? 'TE class' : 'Priority'}</th>
          ${titles.map(title => html`<th scope="col" class="number">${title}</th>`)}
        </tr>
      </thead>
      <tbody>${byPriority(direction).map(({ first, last, entry }) => html`
        <tr>
          <th scope="row">${first === last ? first : `${first}–${last}`}</th>
          <td class="number">${bandwidth(entry.unreserved)}</td>
          ${dsTe ? nothing : html`
            <td class="number">${bandwidth(entry['max-lsp'])}</td>
            <td class="number">${gauge(reservedShare(direction, first))}</td>`}
        </tr>`)}
      </tbody>
    </table>`;
}
