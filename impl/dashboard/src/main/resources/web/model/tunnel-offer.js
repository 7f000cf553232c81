import { textOf } from './changes.js';
import { directions } from './spans.js';

/** @import { Network } from './network.js' */
/** @import { Params } from '../url.js' */

/**
 * The fields of the form for a tunnel that would take the computed paths.
 * @param {Network} network
 * @param {URLSearchParams} params the question
 * @param {Yang.ComputedPath[]} paths its answer
 * @returns {Params | undefined} nothing if no such tunnel can be had
 */
export function tunnelOffer(network, params, paths) {
  const router = network.node(params.get('from') ?? '')?.device;
  const mayNotSignal = paths.flatMap(path => path.link ?? [])
    .flatMap(id => network.spanOf.get(id) ?? []).flatMap(directions).some(link => link['igp-only'] || link.inferred);
  // The form has no TE class, so the tunnel would reserve from another pool
  if (!router || mayNotSignal || textOf(params, 'te-class')) {
    return undefined;
  }
  const find = textOf(params, 'find');
  const fields = {
    router,
    destination: textOf(params, 'to'),
    bandwidth: textOf(params, 'bandwidth'),
    exclude: textOf(params, 'exclude'),
  };
  if (!['avoid', 'metric', 'max-delay'].some(name => textOf(params, name))) {
    return { ...fields, standby: find === 'several' ? undefined : find };
  }
  // The form cannot state these constraints, so only explicit hops keep the tunnel on the path
  const hops = paths[0].hop ?? [];
  return !find && hops.length && hops.every(hop => hop.address && hop['interface-id'] === undefined)
    ? { ...fields, route: 'explicit', hops: hops.map(hop => hop.address).join(', ') } : undefined;
}
