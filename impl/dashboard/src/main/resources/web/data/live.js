// Keeps the summary of the network current: at once after a notification, and by the clock for rates.

import { Network } from '../model/network.js';
import { RateHistory } from '../model/rates.js';
import { redraw } from '../redraw.js';
import { expireQueries } from './query.js';
import { readSummary } from './reads.js';
import { messageOf } from './restconf.js';
import { EventStream } from './stream.js';

const PERIOD_MS = 5000;
/** The wait after a notification, in which those that follow from the same cause arrive. */
const SETTLE_MS = 200;
/** A large network is read less often: by the clock, reading takes at most a tenth of the time. */
const CLOCK_REST = 9;

/** @type {{ network?: Network, readAt?: Date, error?: string, rates: RateHistory }} */
export const live = { rates: new RateHistory() };

const stream = new EventStream(refreshSoon);
let timer = 0;
let reading = false;
let notified = false;
let lastDuration = 0;

export const isStreaming = () => stream.isOpen;

export function startLive() {
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) {
      // A browser has six connections to a server for all its tabs, and each stream holds one
      stream.close();
    } else {
      refreshSoon();
    }
  });
  void refresh();
}

/** Has everything read again. A storm of calls leaves the controller as much rest as reading takes. */
export function refreshSoon() {
  if (!notified) {
    notified = true;
    if (!reading) {
      schedule();
    }
  }
}

function schedule() {
  clearTimeout(timer);
  const delay = notified ? Math.max(SETTLE_MS, lastDuration) : Math.max(PERIOD_MS, CLOCK_REST * lastDuration);
  timer = window.setTimeout(() => document.hidden ? notified = false : refresh(), delay);
}

async function refresh() {
  reading = true;
  notified = false;
  const start = performance.now();
  try {
    live.network = new Network(await readSummary(), live.network);
    live.rates.record(live.network.tunnels);
    live.readAt = new Date();
    live.error = undefined;
    lastDuration = performance.now() - start;
    expireQueries();
    if (!document.hidden) {
      void stream.open();
    }
  } catch (error) {
    live.error = messageOf(error);
    lastDuration = 0;
  }
  reading = false;
  schedule();
  redraw();
}
