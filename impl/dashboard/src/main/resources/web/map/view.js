// The map with its controls and legend.

import { linkPlace, nodePlace } from '../model/places.js';
import { BANDS } from '../model/spans.js';
import { plural } from '../model/units.js';
import { PRIORITIES, selectField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { badge, empty } from '../ui/parts.js';
import { adjust, go, here } from '../url.js';
import { MapCanvas } from './canvas.js';
import { mapElements } from './elements.js';

/** @import { Network } from '../model/network.js' */
/** @import { Content } from '../ui/html.js' */
/** @import { Clicks } from './canvas.js' */
/** @import { MapElement, Marks } from './elements.js' */

const shared = new MapCanvas();
/** @type {MapCanvas[] | undefined} */
let pair;

/** @type {Record<string, ((canvas: MapCanvas) => void) | undefined>} */
const KEYS = {
  'ArrowLeft': canvas => canvas.pan(-1, 0),
  'ArrowRight': canvas => canvas.pan(1, 0),
  'ArrowUp': canvas => canvas.pan(0, -1),
  'ArrowDown': canvas => canvas.pan(0, 1),
  '+': canvas => canvas.zoom(1),
  '=': canvas => canvas.zoom(1),
  '-': canvas => canvas.zoom(-1),
  '0': canvas => canvas.fit(),
};

/** The setup priority at which reservations are shown. At 7, the worst, all of them count. */
export function chosenPriority() {
  const priority = here().params.get('priority') ?? '';
  return PRIORITIES.includes(priority) ? Number(priority) : 7;
}

export const priorityField = () => selectField('Reserved at priority', 'priority', PRIORITIES,
  { value: String(chosenPriority()), onChange: priority => adjust({ priority }) });

/** @param {MapCanvas} canvas */
const onKey = canvas => (/** @type {KeyboardEvent} */ event) => {
  const handle = KEYS[event.key];
  if (handle && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    handle(canvas);
  }
};

/** The marks that are explained only on a map that has them: their class, their sample's, and their meaning. */
const RARE_MARKS = [
  ['unmanaged', 'ring', 'not in the inventory'],
  ['overload', 'triangle', 'overloaded: no transit'],
  ['unknown', 'line unknown', 'bandwidth unknown'],
  ['unrated', 'line unrated', 'DS-TE, or not reservable'],
  ['drained', 'line drained', '⊘ maintenance'],
];

/**
 * @param {MapElement[]} elements
 * @param {Marks} marks
 */
function legend(elements, { troubled }) {
  const drawn = new Set(elements.flatMap(({ classes }) => classes.split(' ')));
  const rare = RARE_MARKS.filter(([name]) => drawn.has(name))
    .map(([, sample, text]) => html`<li><i class=${sample}></i>${text}</li>`);
  return html`
    <ul class="legend" aria-label="Legend">
      ${BANDS.some((_, band) => drawn.has(`band-${band}`)) ? BANDS.map((start, band) => html`
        <li><i class="line band-${band}"></i>${BANDS[band + 1] ? `under ${BANDS[band + 1]}%` : `from ${start}%`}</li>`)
        : nothing}
      ${rare}
      ${troubled || drawn.has('silent') ? html`
        <li class="apart"><i class="diamond"></i>problem</li>
        <li><i class="diamond hollow"></i>no answer</li>` : nothing}
    </ul>`;
}

/**
 * @param {MapCanvas} canvas
 * @param {Network} network
 * @param {Marks} marks
 * @param {Content} title
 * @param {Partial<Clicks>} [clicks] without them, a click opens the router or the link
 */
function mapCard(canvas, network, marks, title, clicks) {
  canvas.clicks = {
    onNode: id => go(nodePlace(network.node(id) ?? { id })),
    onLink: id => go(linkPlace(id)),
    ...clicks,
  };
  const elements = mapElements(network, chosenPriority(), marks);
  canvas.show(elements);
  return html`
    <section class="card map">
      <header>
        <h2>${title} ${network.staleTed ? badge('stale') : nothing}</h2>
        ${marks.loads ? nothing : priorityField()}
        <span class="buttons">
          <button type="button" aria-label="Zoom out" @click=${() => canvas.zoom(-1)}>−</button>
          <button type="button" aria-label="Zoom in" @click=${() => canvas.zoom(1)}>+</button>
          <button type="button" @click=${() => canvas.fit()}>Fit</button>
        </span>
      </header>
      <div class="stage" tabindex="0" role="application" @keydown=${onKey(canvas)}
          aria-label="Map. Arrow keys move it, plus and minus zoom, and zero fits. The Links page lists the same.">
        ${canvas.element}
        ${network.nodes.size ? nothing : empty('The TED is empty. No router that answers serves its TE topology.')}
      </div>
      ${legend([...elements.nodes, ...elements.edges], marks)}
    </section>`;
}

/**
 * The map, with a panel beside it that says in text what the map shows.
 * @param {Network} network
 * @param {Marks} marks
 * @param {Content} panel
 * @param {Partial<Clicks>} [clicks]
 */
export function besideMap(network, marks, panel, clicks) {
  const size = `${plural(network.nodes.size, 'node')}, ${plural(network.spans.length, 'link')}`;
  const title = html`${marks.loads ? 'Load afterwards' : 'Topology'} <small>${size}</small>`;
  return html`
    <div class="split">
      <div class="panel">${panel}</div>
      ${mapCard(shared, network, marks, title, clicks)}
    </div>`;
}

/**
 * Two maps with one layout, which move together.
 * @param {Network} network
 * @param {Marks} before
 * @param {Marks} after
 */
export function beforeAndAfter(network, before, after) {
  if (!pair) {
    pair = [new MapCanvas(), new MapCanvas()];
    pair[0].mirror(pair[1]);
    pair[1].mirror(pair[0]);
  }
  return html`
    <div class="pair">
      ${mapCard(pair[0], network, before, 'Before')}
      ${mapCard(pair[1], network, after, 'After')}
    </div>`;
}
