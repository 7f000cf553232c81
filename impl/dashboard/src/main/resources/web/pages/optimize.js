// Asks the optimiser for better routes, and commits them.

import { Optimizer } from '../data/optimizer.js';
import { optimizeInput } from '../model/optimization.js';
import { onSubmit, selectField, textField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { heading, loading, notice } from '../ui/parts.js';
import { adjust } from '../url.js';
import { demandFields, plannedDemands } from './optimize-demands.js';
import { optimizeResult } from './optimize-result.js';

/** @import { Choice } from '../ui/fields.js' */

/** @type {Choice[]} */
const MOVABLE = [['', 'All'], ['routed', 'Routed here'], ['none', 'None']];
/** @type {Choice[]} */
const LOADS = [['', 'Reservations'], ['measured', 'Measured traffic']];
const OPTIONS = ['movable', 'load', 'max-moves', 'target', 'time-limit'];

const optimizer = new Optimizer();
/** The options of the last run, which the form shows again when it is returned to. */
let last = new URLSearchParams();

/** @type {Page} */
export function optimizePage(network, { params }) {
  const options = OPTIONS.some(name => params.has(name)) ? params : last;
  /** @param {URLSearchParams} fields */
  const run = fields => {
    last = fields;
    // The old result's choices and pages would not fit the new one
    adjust(Object.fromEntries([...params.keys(), ...OPTIONS].map(name =>
      [name, OPTIONS.includes(name) ? fields.get(name) ?? '' : ''])));
    void optimizer.run(() => optimizeInput(fields, plannedDemands(), network));
  };
  return html`
    <div class="card">
      ${heading('', 'Optimise the network')}
      <form @submit=${onSubmit(run)} @input=${() => optimizer.edited()}>
        <fieldset class="fields spread" ?disabled=${optimizer.isBusy}>
          ${selectField('Tunnels that may move', 'movable', MOVABLE, { value: options.get('movable') ?? '' })}
          ${selectField('Weigh', 'load', LOADS, { value: options.get('load') ?? '' })}
          ${textField('Max moves', 'max-moves', { value: options.get('max-moves'), hint: 'any number' })}
          ${textField('Target, in %', 'target', { value: options.get('target'), hint: 'as low as it goes' })}
          ${textField('Time limit, in seconds', 'time-limit', { value: options.get('time-limit'), hint: '25' })}
          <button class="primary">Optimise</button>
          ${demandFields(() => optimizer.edited())}
        </fieldset>
      </form>
      ${optimizer.error ? notice('bad', optimizer.error) : nothing}
      ${optimizer.searching ? loading('Searching…') : optimizer.result ? nothing : html`
        <p class="aside">It finds the routes that leave the fullest link as empty as possible. Nothing is sent to the
          routers until you commit.</p>`}
    </div>
    ${optimizer.result ? optimizeResult(network, optimizer, optimizer.result) : nothing}`;
}
