// A router that is known only from the TED, or a segment.

import { besideMap } from '../map/view.js';
import { compareNames } from '../model/network.js';
import { linkPlace } from '../model/places.js';
import { html, nothing } from '../ui/html.js';
import { action, badge, card, facts, heading, link, overloadNotice } from '../ui/parts.js';
import { table } from '../ui/table.js';
import { href } from '../url.js';
import { delayColumn, metricColumn } from './columns.js';
import { nodeWorkNotices, scheduleAction } from './maintenance-notices.js';
import { notFound } from './not-found.js';

/** @type {Page} */
export function nodePage(network, { keys: [name] }) {
  const node = network.node(name);
  if (!node) {
    return notFound(`The TED has no node “${name}”.`);
  }
  const { id } = node;
  const segment = node.kind === 'segment';
  const rows = [...network.links.values()].filter(row => (segment ? row.destination : row.source) === id)
    .map(row => ({ ...row, name: network.label(segment ? row.source : row.destination) }))
    .sort((a, b) => compareNames(a.name, b.name));
  return besideMap(network, { nodes: [id], around: id }, html`
    <div class="card identifiers">
      ${heading(segment ? 'Segment' : 'Router', network.label(id),
        segment || node.device ? nothing : badge('not in the inventory'))}
      ${overloadNotice(node)}
      ${nodeWorkNotices(network, id)}
      ${facts([
        ['Node ID', id],
        ['System ID', node['system-id'] === id ? undefined : node['system-id']],
        ['TE address', node['router-address']],
        ['Addresses', node['interface-address']?.join(', ')],
      ])}
      <p class="actions">
        ${segment ? nothing : action(href(['path'], { from: network.label(id) }), 'Path from here')}
        ${action(href(['what-if'], { node: id }), 'What if it fails?')}
        ${scheduleAction({ node: id })}
      </p>
    </div>
    ${card('Links', table({
      id: 'links',
      rows,
      none: 'It advertises no link.',
      columns: [
        { title: segment ? 'From' : 'To', value: row => row.name, cell: row => link(linkPlace(row.id), row.name) },
        metricColumn('TE metric', 'te-metric'),
        metricColumn('IGP metric', 'igp-metric'),
        delayColumn,
      ],
    }))}`);
}
