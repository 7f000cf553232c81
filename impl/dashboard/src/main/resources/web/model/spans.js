/**
 * A link as it is drawn: both its directions, or the only one that is advertised.
 * @typedef {object} Span
 * @property {string} id
 * @property {Yang.TedLink} forward
 * @property {Yang.TedLink} [back]
 * @property {boolean} [surplus] left over among parallel links that nothing tells apart
 */

/** Above any length of a common address prefix. */
const CONFIRMED = 1000;

/**
 * Pairs each link with its opposite direction, as the path search does. Parallel links are told apart by addresses or
 * identifiers, as far as both ends state them. The others are paired cheapest with cheapest.
 * @param {Yang.TedLink[]} links
 * @returns {Span[]}
 */
export function pairLinks(links) {
  const cheapestFirst = links.toSorted((a, b) => Number(a['igp-only'] ?? 0) - Number(b['igp-only'] ?? 0)
    || (a['igp-metric'] ?? 0) - (b['igp-metric'] ?? 0) || (a['te-metric'] ?? 0) - (b['te-metric'] ?? 0) || byId(a, b));
  /** @type {Map<string, Yang.TedLink[]>} */
  const byEnds = new Map();
  for (const link of cheapestFirst) {
    const ends = `${link.source} ${link.destination}`;
    byEnds.set(ends, [...byEnds.get(ends) ?? [], link]);
  }
  /** @param {Yang.TedLink} link */
  const opposing = link => byEnds.get(`${link.destination} ${link.source}`) ?? [];
  const candidates = cheapestFirst.filter(link => link.source < link.destination)
    .flatMap(a => opposing(a).map(b => ({ a, b, score: matchScore(a, b) })));
  /** @type {Map<Yang.TedLink, Yang.TedLink>} */
  const opposite = new Map();
  for (const { a, b, score } of candidates.sort((one, other) => other.score - one.score)) {
    if (score >= 0 && !opposite.has(a) && !opposite.has(b)) {
      opposite.set(a, b).set(b, a);
    }
  }
  return links.toSorted(byId).flatMap(forward => {
    const back = opposite.get(forward);
    const anonymous = forward['igp-only'] || !forward['local-address'] && !forward['local-id'];
    return back && back.id < forward.id ? []
      : [{ id: forward.id, forward, back, surplus: !back && anonymous && opposing(forward).length > 0 }];
  });
}

/**
 * @param {Yang.TedLink} a
 * @param {Yang.TedLink} b
 */
const byId = (a, b) => a.id < b.id ? -1 : 1;

/**
 * @param {Yang.TedLink} a
 * @param {Yang.TedLink} b
 * @returns {number} how surely they are one link; negative if they cannot be
 */
function matchScore(a, b) {
  const checks = [pointsAt(a, b), pointsAt(b, a)];
  // The two ends of a numbered link lie in one subnet
  const [near, far] = [a, b].map(link => link['local-address']?.find(address => !address.includes(':'))
    ?.split('.').reduce((bits, octet) => bits << 8 | Number(octet), 0));
  return checks.includes(true) ? CONFIRMED : checks.includes(false) ? -1 : near && far ? Math.clz32(near ^ far) : 0;
}

/**
 * @param {Yang.TedLink} near
 * @param {Yang.TedLink} far
 * @returns {boolean | undefined} nothing if they do not say
 */
function pointsAt(near, far) {
  const remote = near['remote-address']?.filter(address => address !== '0.0.0.0');
  const local = far['local-address'];
  if (remote?.length && local?.length) {
    return remote.some(address => local.includes(address));
  }
  return near['remote-id'] && far['local-id'] ? near['remote-id'] === far['local-id'] : undefined;
}

/**
 * Whether the far end should advertise the link, and does not.
 * @param {Span} span
 */
export const isOneWay = ({ forward, back, surplus }) =>
  !back && !surplus && forward['link-type'] !== 'multi-access' && forward['remote-as'] === undefined;

/**
 * With DiffServ-aware TE, a link's eight figures are for TE classes, which only the routers' configuration explains.
 * @param {object} link
 */
export const isDsTe = link => 'bandwidth-constraints-model' in link;

/**
 * Why a link has no reserved share.
 * @param {Yang.TedLink} link
 */
export const whyNoShare = link =>
  isDsTe(link) ? 'DS-TE' : link['max-reservable-bandwidth'] === '0' ? 'not reservable' : 'unknown';

/** @param {Span} span */
export const directions = span => span.back ? [span.forward, span.back] : [span.forward];

/**
 * @param {{ bandwidth?: Yang.PriorityBandwidth[] }} link
 * @param {number} priority
 */
export const atPriority = (link, priority) =>
  isDsTe(link) ? undefined : link.bandwidth?.find(entry => entry.priority === priority);

/**
 * The share of a link's reservable bandwidth that a new LSP of this setup priority cannot have.
 * @param {Yang.Reservable} link
 * @param {number} priority
 * @returns {number | undefined} from 0 to 1; nothing if the link does not say, has DS-TE, or nothing to reserve
 */
export function reservedShare(link, priority) {
  const reservable = Number(link['max-reservable-bandwidth'] ?? 0);
  const unreserved = atPriority(link, priority)?.unreserved;
  return reservable > 0 && unreserved !== undefined ? Math.max(0, 1 - Number(unreserved) / reservable) : undefined;
}

/**
 * The reserved share of the fuller direction.
 * @param {Span} span
 * @param {number} priority
 */
export function spanShare(span, priority) {
  const shares = directions(span).flatMap(link => reservedShare(link, priority) ?? []);
  return shares.length ? Math.max(...shares) : undefined;
}

/** Where each band of reservation starts, in percent. */
export const BANDS = [0, 25, 50, 75, 90];

/** @param {number} share */
export const bandOf = share => BANDS.findLastIndex(start => share * 100 + 1e-9 >= start);

/**
 * A link's bandwidths, with neighbouring priorities of equal figures joined.
 * @param {Yang.Reservable} link
 */
export function byPriority(link) {
  /** @type {{ first: number, last: number, entry: Yang.PriorityBandwidth }[]} */
  const runs = [];
  for (const entry of (link.bandwidth ?? []).toSorted((a, b) => a.priority - b.priority)) {
    const run = runs.at(-1);
    if (run?.last === entry.priority - 1 && run.entry.unreserved === entry.unreserved
        && run.entry['max-lsp'] === entry['max-lsp']) {
      run.last = entry.priority;
    } else {
      runs.push({ first: entry.priority, last: entry.priority, entry });
    }
  }
  return runs;
}
