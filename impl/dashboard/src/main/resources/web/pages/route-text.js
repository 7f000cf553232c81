import { linkPlace } from '../model/places.js';
import { hopList } from '../model/routes.js';
import { plural } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { nodeLink } from '../ui/parts.js';

/** @import { Network } from '../model/network.js' */
/** @import { Content } from '../ui/html.js' */

/**
 * A route in text, under the stroke with which the map draws it.
 * @param {Network} network
 * @param {Yang.Route} route
 * @param {number} rank its place among the routes on the map
 * @param {Content} title
 * @param {Content} [remark]
 */
export function routeText(network, route, rank, title, remark) {
  /**
   * @param {string} node which may have left the TED
   * @param {number} index
   */
  const stop = (node, index) => network.node(node) ? nodeLink(network, node) : route.router?.[index] ?? node;
  const figures = [route.cost && `Cost ${route.cost}`, plural(route['hop-count'] ?? 0, 'hop')].filter(Boolean);
  /** @param {number} index */
  const arrow = index => {
    const id = route.link?.[index];
    return id ? html` <a class="arrow" href=${linkPlace(id)} aria-label="over this link to">→</a>` : nothing;
  };
  return html`
    <div class="route">
      <h3><i class="line ${rank ? 'alternate' : 'main'}"></i>${title}</h3>
      <ol>${route.node?.map((node, index) => html`<li><span>${stop(node, index)}</span>${arrow(index)}</li>`)}</ol>
      <p>${figures.join(' · ')}${remark ? html` · ${remark}` : nothing}</p>
    </div>`;
}

/**
 * A route as an operator would configure it. The addresses stay addresses, since each names one link.
 * @param {Yang.Hop[] | undefined} hops
 */
export const explicitHops = hops =>
  hops?.length ? html`<p class="hops">Strict explicit hops <code>${hopList(hops)}</code></p>` : nothing;
