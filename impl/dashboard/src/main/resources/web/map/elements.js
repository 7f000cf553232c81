// Decides what the map shows. Drawing it is left to canvas.js.

import { drainedNow } from '../model/maintenance.js';
import { isSilent } from '../model/problems.js';
import { bandOf, directions, isOneWay, reservedShare, whyNoShare } from '../model/spans.js';
import { percent } from '../model/units.js';

/** @import { Network } from '../model/network.js' */
/** @import { Span } from '../model/spans.js' */

/**
 * What a page wants to stand out.
 * @typedef {object} Marks
 * @property {Yang.Route[]} [routes] the first is drawn solid, and the others dashed
 * @property {string[]} [nodes] picked nodes, by any of their names
 * @property {string[]} [links] picked links
 * @property {string} [around] the node whose links are coloured
 * @property {string[]} [failedNodes]
 * @property {string[]} [failedLinks]
 * @property {string[]} [troubled] devices with a problem
 * @property {{ links: string[], nodes: string[] }} [drained] in place of what maintenance has drained now
 * @property {Map<string, number>} [loads] each link's utilisation, in place of what is reserved now
 */

/**
 * @typedef {object} MapElement
 * @property {{ id: string, key: string, label: string, segment?: boolean, source?: string, target?: string }} data
 * @property {string} classes
 */

const LONGEST_LABEL = 28;

/** @param {string} id */
const nodeId = id => `node ${id}`;

/**
 * @param {Span} span
 * @param {string} label
 */
const edgeData = ({ id, forward }, label) =>
  ({ id: `link ${id}`, key: id, source: nodeId(forward.source), target: nodeId(forward.destination), label });

/** @param {Record<string, unknown>} conditions */
const classesOf = conditions => Object.keys(conditions).filter(name => conditions[name]).join(' ');

/**
 * @param {Network} network
 * @param {number} priority
 * @param {Marks} marks
 */
export function mapElements(network, priority, marks) {
  const drawable = network.spans.filter(({ forward }) =>
    network.nodes.has(forward.source) && network.nodes.has(forward.destination));
  const gone = [...network.gone, ...missingHops(network, marks.routes ?? [])]
    .map(span => ({ data: edgeData(span, 'gone'), classes: 'gone' }));
  const all = { ...marks, drained: marks.drained ?? drainedNow(network.windows) };
  return { nodes: nodesOf(network, all), edges: [...drawable.map(edgeMaker(priority, all)), ...gone] };
}

/**
 * The links of routes that had left the TED before the page was opened.
 * @param {Network} network
 * @param {Yang.Route[]} routes
 * @returns {Span[]}
 */
function missingHops(network, routes) {
  const hops = new Map(routes.flatMap(({ node = [], link = [] }) =>
    link.map((id, index) => [id, { id, source: node[index], destination: node[index + 1] }])));
  network.gone.flatMap(directions).forEach(({ id }) => hops.delete(id));
  return [...hops.values()]
    .filter(hop => !network.links.has(hop.id) && network.nodes.has(hop.source) && network.nodes.has(hop.destination))
    .map(forward => ({ id: forward.id, forward }));
}

/**
 * @param {Network} network
 * @param {Marks} marks
 * @returns {MapElement[]}
 */
function nodesOf(network, { routes = [], nodes, failedNodes, troubled, drained }) {
  /** @param {string[]} [names] */
  const idsOf = (names = []) => new Set(names.map(name => network.node(name)?.id));
  const [picked, failed, inTrouble, inWork] = [nodes, failedNodes, troubled, drained?.nodes].map(idsOf);
  const onRoute = idsOf(routes.flatMap(route => route.node ?? []));
  return [...network.nodes.values()].map(({ id, kind, device, overload }) => {
    const router = network.routers.get(device ?? '');
    const silent = router && isSilent(router);
    const name = network.label(id);
    const label = name.length > LONGEST_LABEL ? `${name.slice(0, LONGEST_LABEL - 1)}…` : name;
    const sign = failed.has(id) ? '✕ ' : silent ? '◇ ' : inTrouble.has(id) ? '◆ ' : inWork.has(id) ? '⊘ ' : '';
    return {
      data: { id: nodeId(id), key: id, label: sign + label, segment: kind === 'segment' },
      classes: classesOf({
        unmanaged: kind !== 'segment' && !device,
        troubled: inTrouble.has(id) && !silent,
        silent,
        overload,
        routed: onRoute.has(id),
        picked: picked.has(id),
        failed: failed.has(id),
        drained: inWork.has(id),
        faded: routes.length && ![onRoute, picked, failed, inWork].some(ids => ids.has(id)),
      }),
    };
  });
}

/**
 * @param {number} priority
 * @param {Marks} marks
 * @returns {(span: Span) => MapElement}
 */
function edgeMaker(priority, { routes = [], links, around, failedLinks, drained, loads }) {
  const [isPicked, isFailed, isDrained] = [links, failedLinks, drained?.links].map(ids => new Set(ids))
    .map(ids => (/** @type {Span} */ span) => directions(span).some(link => ids.has(link.id)));
  /** @param {Yang.TedLink} link */
  const shareOf = link => loads ? loads.get(link.id) : reservedShare(link, priority);
  return span => {
    const { forward } = span;
    // The figure stands at the end that the fuller direction leaves
    const fuller = directions(span).reduce((a, b) => (shareOf(b) ?? -1) > (shareOf(a) ?? -1) ? b : a);
    const share = shareOf(fuller);
    /** @param {string[]} [ids] */
    const positionIn = (ids = []) => ids.findIndex(id => directions(span).some(link => link.id === id));
    const rank = routes.findIndex(route => positionIn(route.link) >= 0);
    const along = routes[rank]?.node?.[positionIn(routes[rank].link)] === forward.source;
    const [picked, failed, inWork] = [isPicked(span), isFailed(span), isDrained(span)];
    const figure = share === undefined ? whyNoShare(forward) : percent(share);
    const unrated = figure === 'unknown' ? 'unknown' : 'unrated';
    return {
      data: edgeData(span, failed ? '✕ failed' : inWork ? `⊘ ${figure}` : figure),
      classes: classesOf({
        [share === undefined ? unrated : `band-${bandOf(share)}`]: !failed,
        'one-way': isOneWay(span) && rank < 0,
        'inter-as': forward['remote-as'] !== undefined,
        'back': fuller !== forward,
        'routed': rank >= 0,
        'alternate': rank > 0,
        [along ? 'along' : 'against']: rank >= 0,
        'picked': picked,
        'adjacent': around === forward.source || around === forward.destination,
        'failed': failed,
        'drained': inWork,
        'faded': routes.length && rank < 0 && !failed && !picked && !inWork,
      }),
    };
  };
}
