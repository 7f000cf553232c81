import { linkPlace } from '../model/places.js';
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
  const nodes = route.node ?? [];
  /** @param {number} index */
  const arrow = index => {
    const id = route.link?.[index];
    return id ? html` <a class="arrow" href=${linkPlace(id)} aria-label="over this link to">→</a>` : nothing;
  };
  return html`
    <div class="route">
      <h3><i class="line ${rank ? 'alternate' : 'main'}"></i>${title}</h3>
      <ol>${nodes.map((node, index) => html`<li><span>${nodeLink(network, node)}</span>${arrow(index)}</li>`)}</ol>
      <p>Cost ${route.cost} · ${plural(route['hop-count'] ?? 0, 'hop')}${remark ? html` · ${remark}` : nothing}</p>
    </div>`;
}
