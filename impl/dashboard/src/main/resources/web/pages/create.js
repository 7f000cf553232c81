// A form, its dry run, and the button that applies it.

import { Provisioning } from '../data/provisioning.js';
import { deviceState } from '../data/reads.js';
import { routerPlace } from '../model/places.js';
import { plural } from '../model/units.js';
import { onSubmit, selectField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { card, empty, heading, link, loading, notice } from '../ui/parts.js';
import { adjust } from '../url.js';
import { effectCard } from './create-effect.js';
import { FORMS } from './create-forms.js';
import { notFound } from './not-found.js';

/** @import { Plan } from '../data/provisioning.js' */
/** @import { Content } from '../ui/html.js' */
/** @import { Form } from './create-forms.js' */

const provisioning = new Provisioning();
addEventListener('hashchange', () => provisioning.edited());

/** @type {Page} */
export function createPage(network, { keys: [kind], params }) {
  const form = FORMS.get(kind);
  if (!form) {
    return notFound('There is no such form.');
  }
  const writable = [...network.routers.values()].filter(router => !router['monitor-only']).map(({ name }) => name);
  const router = writable.find(name => name === params.get('router')) ?? '';
  const state = router ? deviceState(router) : undefined;
  /** @param {URLSearchParams} fields */
  const dryRun = fields => provisioning.dryRun(router, stored => form.change(fields, stored, network));
  const { step } = provisioning;
  return html`
    <div class="split loose">
      <div class="card">
        ${heading('', form.title)}
        <form @submit=${onSubmit(dryRun)} @input=${() => provisioning.edited()}>
          <fieldset class="fields" ?disabled=${step.name === 'applying'}>
            <div class="wide">${selectField('Router', 'router', [['', 'Choose…'], ...writable],
              { value: router, required: true, onChange: name => adjust({ router: name }) })}</div>
            ${form.fields(state?.value ?? { name: router }, params, network)}
            <div class="wide"><button class="primary">Dry run</button></div>
          </fieldset>
        </form>
        ${state?.error ? notice('bad', state.error) : nothing}
      </div>
      <div id="plan" class="stack" aria-live="polite">
        ${step.name === 'planned' && step.plan.effect ? effectCard(network, step.plan.effect) : nothing}
        ${card('What is sent to the router', progress(form))}
      </div>
    </div>`;
}

/**
 * @param {Form} form
 * @returns {Content}
 */
function progress({ tab }) {
  const { step } = provisioning;
  switch (step.name) {
    case 'editing':
      return empty('A dry run tells what the change means and lists every SET, but sends none. You can then apply it.');
    case 'planning':
      return loading('Planning…');
    case 'applying':
      return loading('Writing and reading back…');
    case 'refused':
      return notice('bad', step.reason);
    case 'unconfirmed':
      return notice('bad', `${step.reason} The change may have been applied: see the router’s intent.`);
    case 'planned':
      return html`
        ${step.replanned ? notice('warn', 'Not applied, as the plan has changed. This is the new dry run.') : nothing}
        <p class="verdict">
          <span>Dry run: ${size(step.plan)}. Nothing has been sent.</span>
          <button type="button" class="primary" @click=${() => provisioning.apply(step.plan)}>
            Apply to ${step.plan.device}
          </button>
        </p>
        ${sets(step.plan)}`;
    case 'applied':
      return html`
        ${notice('good', html`Applied and read back: ${size(step.plan)}.
          ${link(routerPlace(step.plan.device, tab), `See it on ${step.plan.device}.`)}`)}
        ${sets(step.plan)}`;
  }
}

/** @param {Plan} plan */
const size = plan =>
  `${plural(plan.sets.length, 'object')} in ${plural(new Set(plan.sets.map(set => set.request)).size, 'SET request')}`;

/**
 * Not a sortable table: the order is the plan.
 * @param {Plan} plan
 */
const sets = plan => !plan.sets.length ? nothing : html`
  <div class="scroller">
    <table id="sets" class="compact">
      <thead>
        <tr>${['SET', 'Object', 'Value', 'Type', 'OID'].map(title => html`<th scope="col">${title}</th>`)}</tr>
      </thead>
      <tbody>${plan.sets.map(({ request, object, value, type, oid, provisional }) => html`
        <tr>
          <td>${request}</td><td title=${object}>${object.replace(/.*::/, '')}</td>
          <td><code class="value">${value}</code>
            ${provisional ? html`<small>may turn out otherwise</small>` : nothing}</td>
          <td>${type}</td><td><code class="oid">${oid}</code></td>
        </tr>`)}
      </tbody>
    </table>
  </div>`;
