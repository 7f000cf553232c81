// What surrounds every page: navigation, search, and whether the data is current.

import { isStreaming, live, refreshSoon } from '../data/live.js';
import { time } from '../model/units.js';
import { href } from '../url.js';
import { html, nothing } from './html.js';
import { badge, notice } from './parts.js';
import { searchBox } from './search.js';

/** @import { Content } from './html.js' */

/** Each section's text, its own page, and the other pages that belong to it. */
const SECTIONS = [
  ['Overview', ''],
  ['Routers', 'routers', 'router'],
  ['Links', 'links', 'link'],
  ['Tunnels', 'tunnels', 'tunnel', 'diagnosis'],
  ['Pseudowires', 'pseudowires', 'pseudowire'],
  ['FTN rules', 'ftn-rules', 'ftn-rule'],
  ['Path', 'path'],
  ['What if', 'what-if'],
  ['Optimise', 'optimize'],
  ['Maintenance', 'maintenance', 'window', 'schedule'],
  ['Events', 'events'],
];

export const focusContent = () => document.querySelector('main')?.focus({ preventScroll: true });

function freshness() {
  if (live.error) {
    return badge(live.network ? 'Stale' : 'No data', 'bad');
  }
  const mode = isStreaming() ? badge('Live', 'good') : badge('Polling');
  return live.readAt ? html`${mode} ${time(live.readAt)}` : badge('Connecting');
}

function failure() {
  const since = live.readAt ? `This is the network as it was at ${time(live.readAt)}.` : '';
  return notice('bad', html`${live.error} ${since} <button type="button" @click=${refreshSoon}>Try now</button>`);
}

/**
 * @param {string} page
 * @param {Content} content
 */
export const frame = (page, content) => html`
  <button type="button" class="skip" @click=${focusContent}>Skip to content</button>
  <header class="top">
    <a class="brand" href="#/"><img src="icon.svg" alt="">mplste</a>
    <nav aria-label="Sections">${SECTIONS.map(([text, ...pages]) => html`
      <a href=${href([pages[0]])} aria-current=${pages.includes(page) ? 'page' : nothing}>${text}</a>`)}
    </nav>
    ${searchBox(live.network)}
    <span class="freshness">${freshness()}</span>
  </header>
  <div class="banner">${live.error ? failure() : nothing}</div>
  <main tabindex="-1">${content}</main>`;
