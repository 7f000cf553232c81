// The search box, as an ARIA combobox.

import { search } from '../model/search.js';
import { redraw } from '../redraw.js';
import { go } from '../url.js';
import { html, nothing } from './html.js';

/** @import { Network } from '../model/network.js' */
/** @import { Hit } from '../model/search.js' */

const HITS_SHOWN = 10;

let text = '';
let chosen = 0;

addEventListener('keydown', event => {
  if (event.key === '/' && !(event.target instanceof HTMLInputElement)) {
    event.preventDefault();
    document.getElementById('search')?.focus();
  }
});

/** @param {string} value */
function setText(value) {
  text = value;
  chosen = 0;
  redraw();
}

/** @param {Hit} hit */
function open(hit) {
  setText('');
  go(hit.href);
}

/**
 * @param {KeyboardEvent} event
 * @param {Hit[]} hits
 */
function onKey(event, hits) {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step && hits.length) {
    event.preventDefault();
    chosen = (chosen + step + hits.length) % hits.length;
    redraw();
  } else if (event.key === 'Enter' && hits[chosen]) {
    open(hits[chosen]);
  } else if (event.key === 'Escape') {
    setText('');
  }
}

/** @param {Network | undefined} network */
export function searchBox(network) {
  const searching = text.trim() !== '';
  const all = network && searching ? search(network, text) : [];
  const hits = all.slice(0, HITS_SHOWN);
  const more = all.length - hits.length;
  return html`
    <div class="search" role="search">
      <input id="search" role="combobox" placeholder="Search  ( / )" autocomplete="off" spellcheck="false"
          aria-label="Search routers, tunnels, pseudowires, FTN rules and links" aria-autocomplete="list"
          aria-controls="hits" aria-expanded=${searching}
          aria-activedescendant=${hits.length ? `hit-${chosen}` : nothing}
          .value=${text}
          @input=${(/** @type {{ target: HTMLInputElement }} */ event) => setText(event.target.value)}
          @keydown=${(/** @type {KeyboardEvent} */ event) => onKey(event, hits)}
          @blur=${() => setText('')}>
      <div class="hits" ?hidden=${!searching} @mousedown=${(/** @type {Event} */ event) => event.preventDefault()}>
        <ul id="hits" role="listbox" aria-label="Results">${hits.map((hit, index) => html`
          <li id="hit-${index}" role="option" aria-selected=${index === chosen} @click=${() => open(hit)}>
            <span class="kind">${hit.kind}</span><b>${hit.name}</b><span class="context">${hit.context}</span>
          </li>`)}
        </ul>
        <p role="status">${hits.length ? (more ? `${more} more. Add a word to narrow it.` : '') : 'Nothing found.'}</p>
      </div>
    </div>`;
}
