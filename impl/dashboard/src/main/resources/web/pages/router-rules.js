// A router's FTN rules, in the order in which each interface tries them.

import { compareNames } from '../model/network.js';
import { html, nothing } from '../ui/html.js';
import { card, empty, notice } from '../ui/parts.js';
import { table } from '../ui/table.js';
import { bandwidthColumn, ruleColumns } from './columns.js';

/** @param {Yang.DeviceState} device */
export function rulesInOrder(device) {
  const rules = new Map((device['ftn-rule'] ?? []).map(rule => [rule.index, { ...rule, device }]));
  // The rules of all interfaces are tried after an interface's own
  const maps = (device['ftn-map'] ?? []).toSorted((a, b) =>
    Number(a.interface === '*') - Number(b.interface === '*') || compareNames(a.interface, b.interface));
  const applied = new Set(maps.flatMap(map => map.rule ?? []).map(({ index }) => index));
  const unapplied = [...rules.values()].filter(({ index }) => !applied.has(index));
  if (!rules.size && !maps.length) {
    return html`<div class="card">${empty('It has no FTN rules.')}</div>`;
  }
  return html`
    ${maps.map(map => card(map.interface === '*' ? 'On all interfaces' : `On ${map.interface}`, html`
      ${map.broken ? notice('bad', 'The router’s list is broken. These rules can be reached from its start.') : nothing}
      ${table({
        id: `rules-${map.interface}`,
        rows: (map.rule ?? []).map(({ index, traffic }, position) =>
          ({ ...rules.get(index) ?? { index, device, dangling: true }, traffic, position: position + 1 })),
        none: 'No rule applies here.',
        columns: [
          { title: 'Order', value: row => row.position },
          ...ruleColumns,
          bandwidthColumn('Rate', row => row.traffic?.['bit-rate']),
          { title: 'Packets/s', value: row => row.traffic?.['packet-rate'], numeric: true },
        ],
      })}`))}
    ${!unapplied.length ? nothing
      : card('On no interface', table({ id: 'rules', rows: unapplied, columns: ruleColumns, none: '' }))}`;
}
