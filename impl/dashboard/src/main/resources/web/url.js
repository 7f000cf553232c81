// The address holds all that decides what is shown, so that every view can be linked to.

/** @typedef {{ page: string, keys: string[], params: URLSearchParams }} Place */
/** @typedef {Record<string, string | string[] | undefined>} Params */

/**
 * Reads a fragment such as `#/router/pe1/tunnels?tunnel=to-pe2`.
 * @param {string} fragment
 * @returns {Place}
 */
export function parsePlace(fragment) {
  const [path, ...query] = fragment.replace(/^#\/?/, '').split('?');
  const [page, ...keys] = path.split('/').map(decode);
  return { page, keys, params: new URLSearchParams(query.join('?')) };
}

/** @param {string} segment */
function decode(segment) {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The place that is shown now. */
export const here = () => parsePlace(location.hash);

/**
 * The fragment of a place. Empty parameters are left out.
 * @param {(string | number)[]} segments the page, then its keys
 * @param {Params} [changes]
 * @param {URLSearchParams} [base] the parameters to change
 */
export function href(segments, changes = {}, base) {
  const params = new URLSearchParams(base);
  for (const [name, values] of Object.entries(changes)) {
    params.delete(name);
    for (const value of [values].flat()) {
      if (value) {
        params.append(name, value);
      }
    }
  }
  return `#/${segments.map(encodeURIComponent).join('/')}${params.size ? `?${params}` : ''}`;
}

/**
 * The fragment of this place with other parameters.
 * @param {Params} changes
 */
export function hrefWith(changes) {
  const { page, keys, params } = here();
  return href([page, ...keys], changes, params);
}

/** @param {string} fragment */
export function go(fragment) {
  location.hash = fragment;
}

/**
 * Changes parameters without a step in the browser's history, as sorting and filtering should.
 * @param {Params} changes
 */
export function adjust(changes) {
  history.replaceState(null, '', hrefWith(changes));
  dispatchEvent(new HashChangeEvent('hashchange'));
}
