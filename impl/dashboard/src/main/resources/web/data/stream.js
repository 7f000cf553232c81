import { Refusal, call, restconfUrl } from './restconf.js';

const NOTIFICATIONS = ['tunnel', 'pseudowire', 'bundle', 'ted-link', 'device', 'drift']
  .map(subject => `(urn:mplste:events?revision=2026-12-20)${subject}-changed`);

/** The controller's notifications, on a RESTCONF event stream. */
export class EventStream {
  /** @type {EventSource | undefined} */
  #source;
  #opening = false;
  #refused = false;
  #onEvent;

  /** @param {() => void} onEvent */
  constructor(onEvent) {
    this.#onEvent = onEvent;
  }

  /** Subscribes, unless that is done. A failure is not reported: the page still refreshes by the clock. */
  async open() {
    if (this.#source || this.#opening || this.#refused) {
      return;
    }
    this.#opening = true;
    /** @type {Partial<{ 'stream-name': string }>} */
    const output = await call('sal-remote:create-notification-stream', { notifications: NOTIFICATIONS })
      .catch(error => {
        this.#refused = error instanceof Refusal;
        return {};
      });
    this.#opening = false;
    if (output['stream-name']) {
      this.#source = new EventSource(restconfUrl(`streams/json/${output['stream-name']}`));
      this.#source.onmessage = this.#onEvent;
      // A stream ends with its last subscriber, so the browser's own reconnection would find nothing
      this.#source.onerror = () => this.close();
    }
  }

  close() {
    this.#source?.close();
    this.#source = undefined;
  }
}
