import { query } from './query.js';
import { call, read } from './restconf.js';

/** @import { Summary } from '../model/network.js' */

// Interfaces, components, routes and MIB warnings make up most of a large network, and wait for a router's own page.
const DEVICE_FIELDS = 'device(name;host;port;monitor-only;'
  + 'status(state;reason;stale;last-success;poll-duration;warning;mib(name;state;reason;stale)));'
  + 'trap-receiver(member;dropped-sender)';
const STATE_FIELDS = 'device(name;stale;read-at;router-id;system-id;tunnels-unknown;'
  + 'te-link(name;kind;oper-status;bundle);'
  + 'tunnel(name;role;kind;tunnel-id(index);source;destination;admin-status;oper-status;availability;on-primary;'
  + 'traffic(bit-rate;packet-rate;periodic);'
  + 'path(index;name;type;status;disabled;bandwidth;setup-priority;hold-priority));'
  + 'pseudowire(index;id;name;type;peer;admin-status;oper-status;outer(tunnel;lsp;dangling;interface));'
  + 'ftn-rule(index;name;active;action;tunnel;lsp;dangling;protocol;exp;dscp;source;destination;'
  + 'source-range(min;max);destination-range(min;max);source-port(min;max);destination-port(min;max)))';
const TED_FIELDS = 'stale;node(id;name;kind;router-address;system-id;interface-address;overload;device);'
  + 'link(id;source;destination;link-type;local-address;remote-address;local-id;remote-id;te-metric;'
  + 'igp-metric;igp-only;inferred;remote-as;delay;min-delay;max-delay;delay-variation;loss;extended-admin-group;'
  + 'bandwidth-constraints-model;bandwidth-constraint(index;bandwidth);'
  + 'max-reservable-bandwidth;admin-groups;srlg;bandwidth(priority;unreserved;max-lsp))';
const WINDOW_FIELDS = 'window(name;start;end;node;member(device;name);status(state;drained-link))';
const MEMBER_FIELDS = 'device(name;te-link(name;bundle;component(name)))';

/**
 * @param {string} tree
 * @param {string} fields
 */
const select = (tree, fields) => `${tree}?fields=${encodeURIComponent(fields)}`;

/**
 * @template T
 * @param {string} path of a container with a list of devices
 * @returns {Promise<T[]>}
 */
async function readDevices(path) {
  return /** @type {{ device?: T[] } | undefined} */ (await read(path))?.device ?? [];
}

/**
 * @template T
 * @param {string} tree
 * @param {string} device
 * @param {string} content
 * @returns {Promise<T | undefined>}
 */
async function readDevice(tree, device, content) {
  return /** @type {T[] | undefined} */ (await read(`${tree}/device=${encodeURIComponent(device)}?content=${content}`))
    ?.[0];
}

/** @param {string} path */
const readWindows = async path =>
  /** @type {{ window?: Yang.Window[] } | undefined} */ (await read(path))?.window ?? [];

/** @returns {Promise<Summary>} */
export async function readSummary() {
  const [inventory, states, intents, ted, windows] = await Promise.all([
    /** @type {Promise<Yang.Devices | undefined>} */ (read(select('mplste-devices:devices', DEVICE_FIELDS))),
    readDevices(select('mplste-network:network', STATE_FIELDS)),
    readDevices('mplste-intent:intent?content=nonconfig'),
    read(select('mplste-ted:ted', TED_FIELDS)),
    readWindows(select('mplste-planning:maintenance', WINDOW_FIELDS)),
  ]);
  const receivers = inventory?.['trap-receiver'];
  return { devices: inventory?.device ?? [], states, intents, ted: ted ?? {}, receivers, windows };
}

/**
 * The stored intent, without its status.
 * @param {string} device
 * @returns {Promise<Yang.DeviceIntent>}
 */
export const readIntent = async device =>
  await readDevice('mplste-intent:intent', device, 'config') ?? { name: device };

/** @param {string} device */
export const deviceState = device => query(['state', device],
  /** @returns {Promise<Yang.DeviceState>} */
  async () => await readDevice('mplste-network:network', device, 'nonconfig') ?? { name: device });

/**
 * @param {string} device
 * @param {string} name
 */
export const tunnelState = (device, name) => query(['tunnel', device, name], async () =>
  /** @type {Yang.Tunnel[] | undefined} */ (await read(
    `mplste-network:network/device=${encodeURIComponent(device)}/tunnel=${encodeURIComponent(name)}`))?.[0]);

/** @param {string} device */
export const deviceMibs = device => query(['mibs', device], async () =>
  /** @type {Yang.Device | undefined} */ (await readDevice('mplste-devices:devices', device, 'nonconfig'))
    ?.status?.mib ?? []);

/** Every router's TE links, with only the names of their members. */
export const bundleMembers = () => query(['members'],
  /** @returns {Promise<Yang.DeviceState[]>} */
  () => readDevices(select('mplste-network:network', MEMBER_FIELDS)), { live: false });

export const allWindows = () => query(['windows'], () => readWindows('mplste-planning:maintenance'));

/**
 * A list of the one window, which is empty if there is none.
 * @param {string} name
 */
export const windowState = name => query(['window', name], async () =>
  /** @type {Yang.Window[] | undefined} */ (await read(
    `mplste-planning:maintenance/window=${encodeURIComponent(name)}`)) ?? []);

/** The latest events, newest first. */
export const events = () => query(['events'], async () =>
  (/** @type {{ event?: Yang.Event[] } | undefined} */ (await read('mplste-events:events'))?.event ?? [])
    .sort((a, b) => Number(b.sequence) - Number(a.sequence)));

export const findings = () => query(['audit'], async () =>
  /** @type {{ finding?: Yang.Finding[] }} */ (await call('mplste-paths:audit', {})).finding ?? []);

/**
 * The routes of some tunnels of one router, with each tunnel's carrying path first.
 * @param {string} device
 * @param {string[]} tunnels
 */
export const tunnelRoutes = (device, tunnels) => query(['routes', device, tunnels], () =>
  Promise.all(tunnels.map(async tunnel => ({
    tunnel,
    paths: /** @type {{ path?: Yang.TunnelRoute[] }} */ (await call('mplste-paths:tunnel-route', { device, tunnel }))
      .path ?? [],
  }))));
