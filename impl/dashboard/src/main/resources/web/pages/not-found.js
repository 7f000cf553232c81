import { html } from '../ui/html.js';
import { empty, heading, link } from '../ui/parts.js';

/** @param {string} reason */
export const notFound = reason => html`
  ${heading('', 'Not found')}
  <div class="card">${empty(html`${reason} ${link('#/', 'Go to the overview.')}`)}</div>`;
