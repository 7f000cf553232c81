// Picks links, routers, SRLGs and bundle members, by name or on the map, and keeps them in the address.

import { bundleMembers } from '../data/reads.js';
import { compareNames } from '../model/network.js';
import { namedParts, partName, partParams, partsIn, toggled } from '../model/parts.js';
import { onSubmit, textField } from '../ui/fields.js';
import { html } from '../ui/html.js';
import { go, here, hrefWith } from '../url.js';

/** @import { Clicks } from '../map/canvas.js' */
/** @import { Network } from '../model/network.js' */
/** @import { Part } from '../model/parts.js' */

/**
 * @param {Network} network
 * @param {Part} part
 */
const placeToggling = (network, part) =>
  hrefWith({ ...partParams(toggled(network, partsIn(here().params), part)), show: undefined });

/**
 * @param {Network} network
 * @returns {Clicks}
 */
export const partClicks = network => ({
  onLink: key => go(placeToggling(network, { kind: 'link', key })),
  onNode: key => go(placeToggling(network, { kind: 'node', key })),
});

/**
 * @param {Network} network
 * @param {string} verb what picking a part does
 */
export function partPicker(network, verb) {
  const named = namedParts(network, bundleMembers().value ?? []);
  /** @param {{ target: HTMLInputElement }} event */
  const validate = ({ target }) => target.setCustomValidity(named.has(target.value) ? '' : 'Choose one from the list.');
  const add = onSubmit((fields, form) => {
    const part = named.get(fields.get('part') ?? '');
    form.reset();
    if (part) {
      go(placeToggling(network, part));
    }
  });
  return html`
    <form class="fields inline" @submit=${add} @input=${validate}>
      ${textField('Click the map, or name a part', 'part',
        { hint: 'link, router, SRLG or member', list: 'parts', required: true })}
      <button class="primary">${verb}</button>
      <datalist id="parts">
        ${[...named.keys()].sort(compareNames).map(name => html`<option value=${name}></option>`)}
      </datalist>
    </form>
    <ul class="chips">${partsIn(here().params).map(part => html`
      <li><a href=${placeToggling(network, part)} title="Remove">${partName(network, part)}</a></li>`)}
    </ul>`;
}
