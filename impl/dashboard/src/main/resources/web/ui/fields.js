// Form fields. Each keeps what was typed into it while the page is redrawn around it.

import { html, nothing } from './html.js';

/** @import { Network } from '../model/network.js' */

/** @typedef {string | [value: string, text: string]} Choice */

export const PRIORITIES = ['0', '1', '2', '3', '4', '5', '6', '7'];

/**
 * @param {string} label
 * @param {string} name
 * @param {{ value?: string | null, hint?: string, required?: boolean, list?: string, type?: string,
 *   longest?: number }} [options]
 */
export const textField = (label, name, { value, hint, required, list, type, longest } = {}) => html`
  <label class="field">
    <span>${label}</span>
    <input name=${name} .value=${value ?? ''} placeholder=${hint ?? nothing} list=${list ?? nothing}
        type=${type ?? nothing} maxlength=${longest ?? nothing} ?required=${required}
        autocomplete="off" spellcheck="false">
  </label>`;

/**
 * @param {string} label
 * @param {string} name
 * @param {Choice[]} choices
 * @param {{ value?: string | null, required?: boolean, onChange?: (value: string) => void }} [options]
 */
export function selectField(label, name, choices, { value, required, onChange } = {}) {
  /** @param {{ target: HTMLSelectElement }} event */
  const changed = ({ target }) => onChange?.(target.value);
  return html`
    <label class="field">
      <span>${label}</span>
      <select name=${name} ?required=${required} @change=${changed}>
        ${choices.map(choice => typeof choice === 'string' ? [choice, choice] : choice).map(([key, text]) => html`
          <option value=${key} .selected=${key === value}>${text}</option>`)}
      </select>
    </label>`;
}

/**
 * The suggestions for text fields with `list: 'routers'`.
 * @param {Network} network
 */
export const routerSuggestions = network => html`
  <datalist id="routers">${[...network.nodes.values()].filter(node => node.kind !== 'segment').map(node => html`
    <option value=${network.label(node.id)}></option>`)}
  </datalist>`;

/**
 * A listener that hands on a form's fields in place of submitting them.
 * @param {(fields: URLSearchParams, form: HTMLFormElement) => void} handle
 */
export const onSubmit = handle => (/** @type {SubmitEvent & { target: HTMLFormElement }} */ event) => {
  event.preventDefault();
  const form = event.target;
  handle(new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)])), form);
};
