// A router's bundles as a tree: bundle, TE links, components.

import { byName } from '../model/network.js';
import { atPriority, reservedShare } from '../model/spans.js';
import { bandwidth, percent, words } from '../model/units.js';
import { PRIORITIES, selectField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { badge, card, empty } from '../ui/parts.js';
import { adjust, here } from '../url.js';

/** @import { Choice } from '../ui/fields.js' */
/** @import { Piece } from '../ui/html.js' */

/**
 * @typedef {object} Branch
 * @property {Yang.TeLink | Yang.Component} link
 * @property {number} depth
 * @property {string} kind
 * @property {string} [capacity]
 * @property {string} [rate]
 * @property {Piece[]} notes
 */

/** @type {Choice[]} */
const MEASURES = [['unreserved', 'Unreserved bandwidth'], ['max-lsp', 'Maximum LSP bandwidth']];
const KINDS = new Map([['bundle', 'bundle'], ['lag', 'LAG'], ['te-link', 'TE link']]);

/**
 * @param {Yang.TeLink} link
 * @param {Yang.TeLink[]} all
 * @param {number} depth
 * @returns {Branch[]}
 */
function branches(link, all, depth) {
  /**
   * @param {string} text
   * @param {Yang.AttributeNote[]} [notes]
   */
  const noted = (text, notes = []) => notes.map(({ attribute, detail }) =>
    html`<div class="note">${badge(`${text}: ${words(attribute)}`, 'warn')} ${detail}</div>`);
  return [
    {
      link,
      depth,
      kind: KINDS.get(link.kind ?? '') ?? '',
      capacity: link.capacity,
      rate: link.traffic?.['bit-rate'],
      notes: [...noted('mismatch', link.mismatch), ...noted('router differs', link.difference)],
    },
    ...all.filter(other => other.bundle === link.name).flatMap(member => branches(member, all, depth + 1)),
    ...byName(link.component).map(component => ({
      link: component,
      depth: depth + 1,
      kind: `${component['current-role'] === 'secondary' ? 'protecting' : 'component'}${
        component.counted === false ? ', not counted' : ''}`,
      capacity: component.speed,
      notes: [],
    })),
  ];
}

/**
 * @param {Branch} branch
 * @param {'unreserved' | 'max-lsp'} measure
 */
function row({ link, depth, kind, capacity, rate, notes }, measure) {
  /** @param {number} priority */
  const cell = priority => {
    const share = measure === 'unreserved' ? reservedShare(link, priority) : undefined;
    return html`
      <td class="number" title=${share === undefined ? nothing : `${percent(share)} reserved`}>
        ${bandwidth(atPriority(link, priority)?.[measure])}
      </td>`;
  };
  return html`
    <tr class="depth-${depth}">
      <th scope="row"><span class="branch">${link.name}</span> <small>${kind}</small>${notes}</th>
      <td>${badge(link['oper-status'])}</td>
      <td class="number">${bandwidth(capacity)}</td>
      <td class="number">${bandwidth(rate)}</td>
      <td class="number">${bandwidth(link['max-reservable-bandwidth'])}</td>
      ${PRIORITIES.map(Number).map(cell)}
    </tr>`;
}

/** @param {Yang.DeviceState} device */
export function bundleTree(device) {
  const links = byName(device['te-link']);
  if (!links.length) {
    return html`<div class="card">${empty('It has no TE links, bundles or LAGs.')}</div>`;
  }
  const measure = here().params.get('measure') === 'max-lsp' ? 'max-lsp' : 'unreserved';
  const titles = ['Capacity', 'Rate', 'Reservable', ...PRIORITIES.map(priority => `Priority ${priority}`)];
  return card('Bundles and TE links', html`
    <div class="scroller">
      <table id="bundles" class="tree">
        <thead>
          <tr>
            <th scope="col">Link</th><th scope="col">State</th>
            ${titles.map(title => html`<th scope="col" class="number">${title}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${links.filter(link => !link.bundle).flatMap(link => branches(link, links, 0))
            .map(branch => row(branch, measure))}
        </tbody>
      </table>
    </div>`,
  selectField('Per priority', 'measure', MEASURES, { value: measure, onChange: value => adjust({ measure: value }) }));
}
