const MEDIA_TYPE = 'application/yang-data+json';
const READ_LIMIT_MS = 60_000;
const CALL_LIMIT_MS = 600_000;
/** A proxy sends these when it gives up on the controller, which may still be at work. */
const GATEWAY_STATUSES = [502, 504];

/** A reply that says no. Any other error means that there was no reply, so the request may have been carried out. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string} [tag] the first error-tag
   */
  constructor(message, tag) {
    super(message);
    this.tag = tag;
  }
}

/**
 * Built from the origin, as a relative address would inherit a user and password that fetch() does not accept.
 * @param {string} path
 */
export const restconfUrl = path => `${location.origin}/rests/${path}`;

/**
 * Reads a container or a list.
 * @template T
 * @param {string} path below `data/`, with its query
 * @returns {Promise<T | undefined>} nothing when there is no such data
 */
export function read(path) {
  return request(`data/${path}`, { signal: AbortSignal.timeout(READ_LIMIT_MS) }, 'data-missing');
}

/**
 * Calls an RPC.
 * @template T
 * @param {string} rpc
 * @param {object} input
 * @param {number} [limitMs]
 * @returns {Promise<Partial<T>>} the output, which RESTCONF leaves out when it is empty
 */
export async function call(rpc, input, limitMs = CALL_LIMIT_MS) {
  const init = { method: 'POST', body: JSON.stringify({ input }), signal: AbortSignal.timeout(limitMs) };
  return await request(`operations/${rpc}`, init) ?? {};
}

/**
 * Adds a list entry. Unlike a PUT, it is refused with `data-exists` if the key is taken.
 * @param {string} parent below `data/`
 * @param {object} body
 */
export async function create(parent, body) {
  const init = { method: 'POST', body: JSON.stringify(body), signal: AbortSignal.timeout(READ_LIMIT_MS) };
  await request(`data/${parent}`, init);
}

/** @param {string} path below `data/` */
export async function remove(path) {
  await request(`data/${path}`, { method: 'DELETE', signal: AbortSignal.timeout(READ_LIMIT_MS) }, 'data-missing');
}

/**
 * @template T
 * @param {string} path
 * @param {RequestInit} init
 * @param {string} [harmlessTag]
 * @returns {Promise<T | undefined>}
 */
async function request(path, init, harmlessTag) {
  let response, text;
  try {
    const headers = { 'Accept': MEDIA_TYPE, ...(init.body ? { 'Content-Type': MEDIA_TYPE } : {}) };
    response = await fetch(restconfUrl(path), { ...init, headers, cache: 'no-store' });
    text = await response.text();
  } catch (cause) {
    throw new Error('The controller does not answer.', { cause });
  }
  if (response.ok) {
    return text ? Object.values(JSON.parse(text))[0] : undefined;
  }
  if (GATEWAY_STATUSES.includes(response.status)) {
    throw new Error('The controller does not answer.');
  }
  const errors = errorsIn(text);
  if (errors.some(error => error['error-tag'] === harmlessTag)) {
    return undefined;
  }
  const message = errors.map(error => error['error-message'] ?? error['error-tag']).join('\n');
  throw new Refusal(message || explain(response.status), errors[0]?.['error-tag']);
}

/**
 * @param {string} text
 * @returns {{ 'error-tag': string, 'error-message'?: string }[]}
 */
function errorsIn(text) {
  try {
    const body = JSON.parse(text);
    return (body.errors ?? body['ietf-restconf:errors']).error ?? [];
  } catch {
    return [];
  }
}

/** @param {number} status */
function explain(status) {
  return status === 401 || status === 403 ? 'Your login is not allowed to do this.'
    : `The controller answered with HTTP status ${status}.`;
}

/** @param {unknown} error */
export const messageOf = error => error instanceof Error ? error.message : String(error);
