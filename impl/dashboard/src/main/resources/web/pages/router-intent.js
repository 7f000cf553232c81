// How a router stands to its intent.

import { query } from '../data/query.js';
import { call } from '../data/restconf.js';
import { intentItems } from '../model/intent.js';
import { time, words } from '../model/units.js';
import { redraw } from '../redraw.js';
import { html } from '../ui/html.js';
import { awaiting, badge, card, empty, notice } from '../ui/parts.js';
import { table } from '../ui/table.js';

/** @import { Router } from '../model/network.js' */

/**
 * The last comparison that was asked for. It polls the router, so a link alone must not start one.
 * @type {{ device: string, at: Date } | undefined}
 */
let check;

/** @param {Router} router */
export function intentTab({ name, intent }) {
  const rows = intentItems(intent);
  if (!rows.length) {
    return html`<div class="card">${empty('It has no intent, so the controller writes nothing to it.')}</div>`;
  }
  const compare = () => {
    check = { device: name, at: new Date() };
    redraw();
  };
  return html`
    ${card('Status', table({
      id: 'intent',
      rows,
      none: '',
      columns: [
        { title: 'Kind', value: row => row.kind },
        { title: 'Item', value: row => row.name },
        { title: 'State', value: row => row.state, cell: row => badge(row.state) },
        { title: 'Reason', value: row => row.reason },
      ],
    }))}
    ${card('Drift', check?.device === name ? differences(check) : empty('Compare to see each field that differs.'),
      html`<button type="button" @click=${compare}>Compare with the router</button>`)}`;
}

/** @param {{ device: string, at: Date }} request */
function differences({ device, at }) {
  const answer = query(['check-sync', device, at],
    /** @returns {Promise<Partial<Yang.CheckSyncOutput>>} */
    () => call('mplste-intent:check-sync', { device: [device] }), { live: false });
  return awaiting(answer, output => {
    const result = output.device?.[0];
    if (result?.['in-sync']) {
      return notice('good', `The router holds its intent, as compared after ${time(at)}.`);
    }
    return table({
      id: 'drift',
      rows: result?.difference ?? [],
      none: `It could not be compared. ${result?.reason ?? ''}`,
      columns: [
        { title: 'Item', value: row => `${words(row.kind ?? '')} ${row.name}` },
        { title: 'Object', value: row => row.object ?? row.reason },
        { title: 'Intended', value: row => row.intended },
        { title: 'On the router', value: row => row.actual },
      ],
    });
  });
}
