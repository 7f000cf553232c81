/**
 * A link as it is drawn: both its directions, or the only one that is advertised.
 * @typedef {{ id: string, forward: Yang.TedLink, back?: Yang.TedLink }} Span
 */

/**
 * Pairs each link with its opposite direction.
 * @param {Yang.TedLink[]} links
 * @returns {Span[]}
 */
export function pairLinks(links) {
  /** @type {Span[]} */
  const spans = [];
  /** @type {Map<string, Span[]>} */
  const byEnds = new Map();
  for (const link of links.toSorted((a, b) => a.id < b.id ? -1 : 1)) {
    const opposite = byEnds.get(`${link.destination} ${link.source}`)
      ?.find(span => !span.back && couldOppose(span.forward, link));
    if (opposite) {
      opposite.back = link;
    } else {
      const span = { id: link.id, forward: link };
      const ends = `${link.source} ${link.destination}`;
      byEnds.set(ends, [...byEnds.get(ends) ?? [], span]);
      spans.push(span);
    }
  }
  return spans;
}

/**
 * Parallel links are told apart by addresses or identifiers, as far as both ends state them.
 * @param {Yang.TedLink} a
 * @param {Yang.TedLink} b
 */
function couldOppose(a, b) {
  return pointsAt(a, b) && pointsAt(b, a);
}

/**
 * @param {Yang.TedLink} near
 * @param {Yang.TedLink} far
 */
function pointsAt(near, far) {
  const remote = near['remote-address']?.filter(address => address !== '0.0.0.0');
  const local = far['local-address'];
  if (remote?.length && local?.length) {
    return remote.some(address => local.includes(address));
  }
  return !near['remote-id'] || !far['local-id'] || near['remote-id'] === far['local-id'];
}

/** @param {Span} span */
export const directions = span => span.back ? [span.forward, span.back] : [span.forward];

/**
 * @param {{ bandwidth?: Yang.PriorityBandwidth[] }} link
 * @param {number} priority
 */
export const atPriority = (link, priority) => link.bandwidth?.find(entry => entry.priority === priority);

/**
 * The share of a link's reservable bandwidth that a new LSP of this setup priority cannot have.
 * @param {Yang.Reservable} link
 * @param {number} priority
 * @returns {number | undefined} from 0 to 1; nothing when the link does not say, or has nothing to reserve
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
