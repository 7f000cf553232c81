// One link of the TED, in both directions.

import { besideMap } from '../map/view.js';
import { byPriority, directions, reservedShare } from '../model/spans.js';
import { bandwidth } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { action, card, commas, facts, gauge, heading, link, nodeLink, notice } from '../ui/parts.js';
import { href } from '../url.js';
import { notFound } from './not-found.js';

/** @import { Network } from '../model/network.js' */

/** @type {Page} */
export function linkPage(network, { keys: [id] }) {
  const span = network.spanOf.get(id);
  if (!span) {
    return notFound(`The TED has no link “${id}”. A link that is down is not in it.`);
  }
  const oneWay = !span.back && span.forward['link-type'] !== 'multi-access';
  return besideMap(network, { links: [id] }, html`
    <div class="card">
      ${heading('Link', network.spanLabel(span))}
      ${oneWay ? notice('warn', 'Only one end advertises it, so no path uses it.') : nothing}
      <p class="actions">${action(href(['what-if'], { link: id }), 'What if it fails?')}</p>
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
      ['Reservable', bandwidth(direction['max-reservable-bandwidth'])],
      ['Admin groups', groups ? `0x${groups.toString(16)}` : undefined],
      ['SRLGs', srlgs && commas(srlgs)],
    ])}
    <table class="compact">
      <thead>
        <tr>
          <th scope="col">Priority</th>
          ${['Unreserved', 'Max LSP', 'Reserved'].map(title => html`<th scope="col" class="number">${title}</th>`)}
        </tr>
      </thead>
      <tbody>${byPriority(direction).map(({ first, last, entry }) => html`
        <tr>
          <th scope="row">${first === last ? first : `${first}–${last}`}</th>
          <td class="number">${bandwidth(entry.unreserved)}</td>
          <td class="number">${bandwidth(entry['max-lsp'])}</td>
          <td class="number">${gauge(reservedShare(direction, first))}</td>
        </tr>`)}
      </tbody>
    </table>`);
}
