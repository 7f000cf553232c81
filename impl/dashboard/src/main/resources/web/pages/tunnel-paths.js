// A tunnel's paths as they are configured, whether or not they are signalled.

import { bandwidth, plural } from '../model/units.js';
import { html, nothing } from '../ui/html.js';
import { badge, commas, facts, nodeLink } from '../ui/parts.js';

/** @import { Network } from '../model/network.js' */
/** @import { Content } from '../ui/html.js' */

/**
 * @param {Network} network
 * @param {Yang.Tunnel} tunnel
 */
export function configuredPaths(network, { path: paths = [], 'unlisted-paths': unlisted }) {
  return html`
    ${paths.toSorted((a, b) => a.index - b.index).map(path => html`
      <div class="path">
        <h3>
          ${path.name || `path ${path.index}`} <small>${path.type}</small>
          ${badge(path.disabled ? 'disabled' : path.status)}
        </h3>
        ${facts([
          ['Bandwidth', path.bandwidth && bandwidth(path.bandwidth)],
          ['Configured bandwidth', path['configured-bandwidth'] && bandwidth(path['configured-bandwidth'])],
          ...routeFacts(network, path),
        ])}
      </div>`)}
    ${unlisted ? html`<p class="aside">The router does not list ${plural(unlisted, 'further path')}.</p>` : nothing}`;
}

/**
 * @param {Network} network
 * @param {Yang.Path} path
 * @returns {[string, Content][]}
 */
function routeFacts(network, path) {
  /** @param {Yang.Hop[] | undefined} hops */
  const listed = hops => hops?.length ? commas(hops.map(hop => hopText(network, hop))) : undefined;
  if (!path['path-option']) {
    return [['Configured hops', listed(path['configured-route']?.hop)], ['Excludes', listed(path['excluded-hop'])]];
  }
  return path['path-option'].map(({ index, hop, 'excluded-hop': excluded }) => [`Option ${index ?? ''}`,
    html`${listed(hop) ?? 'any route'}${excluded ? html`, excluding ${listed(excluded)}` : nothing}`]);
}

/**
 * @param {Network} network
 * @param {Yang.Hop} hop
 */
function hopText(network, { address, 'interface-id': id, 'as-number': system, loose }) {
  const place = system === undefined ? nodeLink(network, address) : `AS ${system}`;
  return html`${place}${id === undefined ? '' : ` interface ${id}`}${loose ? ' (loose)' : ''}`;
}
