// The parts of the northbound YANG modules that the page uses, as RFC 7951 encodes them.

declare namespace Yang {
  /** 64-bit integers and decimals travel as strings. */
  type Numeral = string;

  // mplste-types

  interface PriorityBandwidth { 'priority': number; 'unreserved'?: Numeral; 'max-lsp'?: Numeral }
  interface Reservable { 'max-reservable-bandwidth'?: Numeral; 'bandwidth'?: PriorityBandwidth[] }
  interface Traffic { 'packets'?: Numeral; 'bit-rate'?: Numeral; 'packet-rate'?: Numeral }
  interface Hop { 'address'?: string; 'interface-id'?: number; 'as-number'?: number; 'loose'?: boolean }
  interface Range<T> { min?: T; max?: T }
  interface PacketMatch {
    'source'?: string;
    'source-range'?: Range<string>;
    'destination'?: string;
    'destination-range'?: Range<string>;
    'source-port'?: Range<number>;
    'destination-port'?: Range<number>;
    'protocol'?: number;
    'exp'?: number;
    'dscp'?: number;
  }
  interface PathConstraints { 'bandwidth'?: Numeral; 'setup-priority'?: number; 'hold-priority'?: number }

  // mplste-devices

  interface Mib { name: string; state?: string; reason?: string; stale?: boolean; warning?: string[] }
  interface Device {
    name: string;
    host?: string;
    port?: number;
    'monitor-only'?: boolean;
    status?: {
      'state'?: string;
      'reason'?: string;
      'stale'?: boolean;
      'last-success'?: string;
      'poll-duration'?: number;
      'warning'?: string[];
      'mib'?: Mib[];
    };
  }
  interface DroppedSender { 'address': string; 'reason'?: string; 'count'?: Numeral; 'last-dropped'?: string }
  interface TrapReceiver { 'member': string; 'dropped-sender'?: DroppedSender[] }
  interface Devices { 'device'?: Device[]; 'trap-receiver'?: TrapReceiver[] }

  // mplste-network

  interface Component extends Reservable {
    'name': string;
    'oper-status'?: string;
    'speed'?: Numeral;
    'current-role'?: string;
    'counted'?: boolean;
  }
  interface AttributeNote { attribute: string; detail?: string }
  interface TeLink extends Reservable {
    'name': string;
    'kind'?: string;
    'oper-status'?: string;
    'bundle'?: string;
    'capacity'?: Numeral;
    'component'?: Component[];
    'mismatch'?: AttributeNote[];
    'difference'?: AttributeNote[];
    'traffic'?: Traffic;
  }
  interface Path extends PathConstraints {
    'index': number;
    'name'?: string;
    'type'?: string;
    'status'?: string;
    'disabled'?: boolean;
    'configured-bandwidth'?: Numeral;
    'configured-route'?: { hop?: Hop[] };
    'excluded-hop'?: Hop[];
    'path-option'?: { 'index'?: number; 'hop'?: Hop[]; 'excluded-hop'?: Hop[] }[];
  }
  interface Tunnel {
    'name': string;
    'tunnel-id'?: { index?: number };
    'role'?: string;
    'kind'?: string;
    'source'?: string;
    'destination'?: string;
    'admin-status'?: string;
    'oper-status'?: string;
    'availability'?: Numeral;
    'on-primary'?: Numeral;
    'time-in-state'?: number;
    'traffic'?: Traffic & { periodic?: boolean };
    'unlisted-paths'?: number;
    'path'?: Path[];
  }
  interface Target { tunnel?: string; lsp?: string; dangling?: boolean; interface?: string }
  interface FtnRule extends PacketMatch, Target { index: number; name?: string; active?: boolean; action?: string }
  interface FtnMap { interface: string; broken?: boolean; rule?: { index: number; traffic?: Traffic }[] }
  interface Pseudowire {
    'index': number;
    'id'?: number;
    'name'?: string;
    'type'?: string;
    'peer'?: string;
    'admin-status'?: string;
    'oper-status'?: string;
    'outer'?: Target[];
  }
  interface DeviceState {
    'name': string;
    'stale'?: boolean;
    'read-at'?: string;
    'system-description'?: string;
    'up-time'?: number;
    'router-id'?: string;
    'system-id'?: string;
    'interface'?: { name: string }[];
    'te-link'?: TeLink[];
    'tunnels-unknown'?: boolean;
    'tunnel'?: Tunnel[];
    'ftn-rule'?: FtnRule[];
    'ftn-map'?: FtnMap[];
    'pseudowire'?: Pseudowire[];
  }

  // mplste-ted

  interface TedNode {
    'id': string;
    'name'?: string;
    'kind'?: string;
    'router-address'?: string;
    'system-id'?: string;
    'interface-address'?: string[];
    'overload'?: boolean;
    'device'?: string;
  }
  interface TedLink extends Reservable {
    'id': string;
    'source': string;
    'destination': string;
    'link-type'?: string;
    'local-address'?: string[];
    'remote-address'?: string[];
    'local-id'?: number;
    'remote-id'?: number;
    'te-metric'?: number;
    'igp-metric'?: number;
    'igp-only'?: boolean;
    'inferred'?: boolean;
    'remote-as'?: number;
    'delay'?: number;
    'min-delay'?: number;
    'max-delay'?: number;
    'delay-variation'?: number;
    'loss'?: Numeral;
    'admin-groups'?: number;
    'extended-admin-group'?: number[];
    'bandwidth-constraints-model'?: string;
    'bandwidth-constraint'?: { index: number; bandwidth?: Numeral }[];
    'srlg'?: number[];
  }
  interface Ted { stale?: boolean; node?: TedNode[]; link?: TedLink[] }

  // mplste-events

  interface Event {
    sequence: Numeral;
    time?: string;
    subject?: string;
    device?: string;
    name?: string;
    change?: string;
    detail?: string;
  }

  // mplste-intent

  interface Item { status?: { state?: string; reason?: string } }
  interface NamedItem extends Item { name: string }
  interface PathIntent extends PathConstraints {
    'name': string;
    'type': string;
    'exclude-group'?: string[];
    'hop'?: { index: number; address: string }[];
    'compute'?: { diversity?: string };
  }
  interface BindingIntent extends Item {
    'pseudowire': string;
    'tunnel'?: string[];
    'exp-mode'?: string;
    'exp'?: number;
    'ttl'?: number;
    'ldp-id'?: string;
  }
  interface DeviceIntent extends NamedItem {
    'admin-group'?: NamedItem[];
    'te-link'?: NamedItem[];
    'tunnel'?: (NamedItem & { destination: string; path?: PathIntent[] })[];
    'pseudowire'?: NamedItem[];
    'pw-binding'?: BindingIntent[];
    'ftn-rule'?: (NamedItem & PacketMatch & { tunnel?: string; drop?: boolean })[];
    'ftn-map'?: (Item & { interface: string; rule?: string[] })[];
    'notifications'?: Item;
  }
  interface SetEntry {
    request: number;
    object: string;
    oid: string;
    type: string;
    value?: string;
    provisional?: boolean;
  }
  interface RouteChange {
    device?: string;
    tunnel?: string;
    path?: string;
    bandwidth?: Numeral;
    before?: Route;
    after?: Route;
    estimated?: boolean;
  }
  interface Effect { route?: RouteChange[]; link?: LinkLoad[]; finding?: Finding[]; warning?: string[] }
  interface ApplyOutput { device: { name: string; set?: SetEntry[] }[]; effect: Effect }
  interface Difference {
    kind?: string;
    name?: string;
    object?: string;
    intended?: string;
    actual?: string;
    reason?: string;
  }
  interface CheckSyncOutput { device: { 'in-sync'?: boolean; 'reason'?: string; 'difference'?: Difference[] }[] }

  // mplste-paths

  interface Route { 'cost'?: Numeral; 'hop-count'?: number; 'node'?: string[]; 'link'?: string[]; 'router'?: string[] }
  interface Member { device: string; name: string }
  interface Parts { link?: string[]; node?: string[]; srlg?: number[]; member?: Member[] }
  interface LinkLoad {
    'id': string;
    'source'?: string;
    'destination'?: string;
    'reservable-before'?: Numeral;
    'reservable-after'?: Numeral;
    'reserved-before'?: Numeral;
    'reserved-after'?: Numeral;
    'utilization-before'?: Numeral;
    'utilization-after'?: Numeral;
  }
  interface TunnelRoute extends Route { name?: string; type?: string; status?: string; estimated?: boolean }
  interface ComputedPath extends Route { 'available-bandwidth'?: Numeral; 'delay'?: Numeral; 'hop'?: Hop[] }
  interface ComputePathOutput {
    'path': ComputedPath[];
    'warning': string[];
    'proven': boolean;
    'no-path': { 'message'?: string; 'max-bandwidth'?: Numeral; 'min-delay'?: Numeral };
    'stale': boolean;
  }
  interface Impact { 'hit-tunnels'?: number; 'lost-tunnels'?: number; 'lost-bandwidth'?: Numeral }
  interface HitTunnel {
    'device': string;
    'name': string;
    'kind'?: string;
    'head-end'?: string;
    'bandwidth'?: Numeral;
    'outcome': 'standby' | 'rerouted' | 'pinned' | 'lost';
    'outcome-assumed'?: boolean;
    'route'?: Route;
    'preempts'?: boolean;
    'estimated'?: boolean;
  }
  interface Rider { device: string; index: number; name?: string }
  interface WhatIfOutput extends Impact {
    'failed-link': string[];
    'tunnel': HitTunnel[];
    'hit-bypass': { device: string; name: string }[];
    'lost-standby': { device: string; tunnel: string; path?: string }[];
    'pseudowire': Rider[];
    'ftn-rule': Rider[];
    'link-load': LinkLoad[];
    'warning': string[];
    'unplaced-tunnels': number;
    'stale': boolean;
  }
  interface Failure extends Impact { link?: string; node?: string; srlg?: number }
  interface SweepOutput { examined: number; complete: boolean; failure: Failure[] }
  interface Finding { kind: string; device?: string; subject?: string; message?: string }
  interface Cause { kind: string; message?: string; path?: string; link?: string; node?: string; shortfall?: Numeral }
  interface DiagnoseOutput {
    'state': 'up' | 'off-primary' | 'down';
    'since': string;
    'cause': Cause[];
    'last-route': Route;
    'working-route': Route & { hop?: Hop[] };
    'stale': boolean;
  }

  // mplste-planning

  interface Demand {
    'name': string;
    'source': string;
    'destination': string;
    'bandwidth': Numeral;
    'setup-priority'?: number;
  }
  interface OptimizeInput {
    'demand'?: Demand[];
    'movable'?: string;
    'load'?: string;
    'max-moves'?: number;
    'target-utilization'?: Numeral;
    'time-limit'?: number;
    'commit'?: boolean;
    'plan-id'?: string;
    'comment'?: string;
    'step-interval'?: number;
    'signalling-timeout'?: number;
  }
  interface PathReference { name: string; device?: string; path?: string; bandwidth?: Numeral }
  interface Move extends PathReference { from?: Route; to?: Route }
  interface OrderedMove extends Move { step?: number; advice?: boolean; temporary?: boolean; hop?: Hop[] }
  interface Unplaced extends PathReference { 'reason'?: string; 'blocking-link'?: string[] }
  interface OptimizeOutput {
    'utilization-before': Numeral;
    'utilization-after': Numeral;
    'lower-bound': Numeral;
    'lower-bound-with-unplaced': Numeral;
    'complete': boolean;
    'moves': number;
    'plan-id': string;
    'committed': boolean;
    'route': (PathReference & Route)[];
    'move': OrderedMove[];
    'unplaced': Unplaced[];
    'link': LinkLoad[];
    'bottleneck': string[];
    'warning': string[];
    'stale': boolean;
  }
  interface Stranded extends PathReference { cause?: string; reason?: string }
  interface Window extends Parts {
    name: string;
    description?: string;
    start: string;
    end: string;
    status?: {
      'state'?: 'scheduled' | 'draining' | 'drained' | 'restoring' | 'ended';
      'drained-link'?: string[];
      'move'?: (Move & { done?: boolean })[];
      'stranded'?: Stranded[];
      'clash'?: { window: string; reason?: string }[];
      'warning'?: string[];
    };
  }
}
