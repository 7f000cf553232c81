import { Refusal, call, restconfUrl } from './restconf.js';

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

  get isOpen() {
    return this.#source?.readyState === EventSource.OPEN;
  }

  /** Subscribes, unless that is done. A failure is not reported: the page still refreshes by the clock. */
  async open() {
    if (this.#source || this.#opening || this.#refused) {
      return;
    }
    this.#opening = true;
    /** @type {Partial<{ location: string }>} */
    const output = await call('mplste-events:open-stream', {})
      .catch(error => {
        this.#refused = error instanceof Refusal;
        return {};
      });
    this.#opening = false;
    if (output.location) {
      this.#source = new EventSource(restconfUrl(output.location.replace('/rests/', '')));
      // Whatever changed before the stream opened was missed, so opening counts as an event
      this.#source.onopen = this.#onEvent;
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
