// Each link's load, before and after a change.

import { linkPlace } from '../model/places.js';
import { bandwidth } from '../model/units.js';
import { html } from '../ui/html.js';
import { badge, gauge, link } from '../ui/parts.js';
import { table } from '../ui/table.js';

/** @import { Network } from '../model/network.js' */
/** @import { Column } from '../ui/table.js' */

/**
 * @param {string} title
 * @param {'before' | 'after'} when
 * @returns {Column<Yang.LinkLoad>}
 */
const loadColumn = (title, when) => ({
  title,
  value: row => row[`utilization-${when}`],
  cell: row => {
    const share = row[`utilization-${when}`];
    const lost = share === undefined && row[`reservable-${when}`] === '0' && row['reservable-before'] !== '0';
    return lost ? badge('lost', 'bad') : html`${gauge(share === undefined ? undefined : Number(share))}
      <small>${bandwidth(row[`reserved-${when}`])} reserved</small>`;
  },
  numeric: true,
});

/**
 * @param {Network} network
 * @param {Yang.LinkLoad[]} rows
 */
export function loadTable(network, rows) {
  /** @param {Yang.LinkLoad} row */
  const nameOf = ({ id, source, destination }) => {
    const known = network.links.get(id);
    return known ? network.linkLabel(known) : `${source} → ${destination}`;
  };
  return table({
    id: 'loads',
    rows,
    none: 'No link advertises its bandwidth.',
    columns: [
      {
        title: 'Link',
        value: nameOf,
        cell: row => html`${link(linkPlace(row.id), nameOf(row))} <small>${bandwidth(row['reservable-before'])}${
          [row['reservable-before'], '0', undefined].includes(row['reservable-after']) ? ''
            : `, then ${bandwidth(row['reservable-after'])}`}</small>`,
      },
      loadColumn('Before', 'before'),
      loadColumn('After', 'after'),
    ],
  });
}
