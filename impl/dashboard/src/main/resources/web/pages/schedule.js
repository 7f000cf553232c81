// Schedules a maintenance window.

import { Command } from '../data/command.js';
import { Refusal, create } from '../data/restconf.js';
import { besideMap } from '../map/view.js';
import { windowOf, zonedTime } from '../model/maintenance.js';
import { partName, partParams, partsIn, partsInput } from '../model/parts.js';
import { windowPlace } from '../model/places.js';
import { confirmation } from '../ui/confirmation.js';
import { onSubmit, textField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { action, card, heading } from '../ui/parts.js';
import { go, here, href } from '../url.js';
import { partClicks, partPicker } from './part-picker.js';

/** @import { Request } from '../data/command.js' */
/** @import { Network } from '../model/network.js' */
/** @import { Part } from '../model/parts.js' */

const command = new Command();
addEventListener('hashchange', () => command.cancel());

/** @type {Page} */
export function schedulePage(network, { params }) {
  const parts = partsIn(params);
  const srlgs = params.getAll('srlg');
  const links = [...network.links.values()].filter(({ srlg }) => srlg?.some(id => srlgs.includes(String(id))));
  const marks = { links: [...params.getAll('link'), ...links.map(({ id }) => id)], nodes: params.getAll('node') };
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return besideMap(network, marks, html`
    <div class="card">
      ${heading('', 'Schedule maintenance')}
      ${partPicker(network, 'Add')}
      ${!parts.length ? nothing
        : html`<p class="actions">${action(href(['what-if'], partParams(parts)), 'What if it fails now?')}</p>`}
    </div>
    ${card('Window', html`
      <form @submit=${onSubmit(fields => command.ask(() => request(network, parts, fields)))}
          @input=${() => command.cancel()}>
        <fieldset class="fields single" ?disabled=${command.step.name === 'sending'}>
          ${textField('Name', 'name', { required: true, longest: 255 })}
          ${textField('Description', 'description', { hint: 'What the work is', longest: 255 })}
          ${textField(`Start, in ${timeZone} time`, 'start', { type: 'datetime-local', required: true })}
          ${textField(`End, in ${timeZone} time`, 'end', { type: 'datetime-local', required: true })}
          ${command.isOpen ? nothing : html`<button class="primary">Schedule…</button>`}
        </fieldset>
      </form>
      ${confirmation(command)}`)}`, partClicks(network));
}

/**
 * @param {Network} network
 * @param {Part[]} parts
 * @param {URLSearchParams} fields
 * @returns {Request}
 */
function request(network, parts, fields) {
  const now = new Date();
  const window = windowOf(fields, partsInput(network, parts), now);
  const begun = new Date(window.start) <= now;
  const names = parts.map(part => partName(network, part)).join(', ');
  return {
    question: `The tunnels that the controller routes move off ${names} ${
      begun ? 'at once' : `on ${zonedTime(window.start)}`}, and return on ${zonedTime(window.end)}.`,
    verb: begun ? 'Drain now' : 'Schedule it',
    progress: 'Storing the window…',
    check: 'the list of windows',
    send: async () => {
      await create('mplste-planning:maintenance', { 'mplste-planning:window': [window] }).catch(error => {
        throw error instanceof Refusal && error.tag === 'data-exists'
          ? new Refusal(`There is already a window named “${window.name}”. Choose another name.`) : error;
      });
      if (here().page === 'schedule') {
        go(windowPlace(window.name));
      }
    },
  };
}
