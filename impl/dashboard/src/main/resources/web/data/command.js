import { redraw } from '../redraw.js';
import { refreshSoon } from './live.js';
import { Refusal, messageOf } from './restconf.js';

/** @import { Fields } from '../model/changes.js' */
/** @import { Content } from '../ui/html.js' */

/**
 * @typedef {object} Request
 * @property {string} question what will happen, for the user to confirm
 * @property {string} verb the button that confirms
 * @property {string} progress what is shown until there is a reply
 * @property {string} check where to see whether it happened, if there is no reply
 * @property {Content} [fields] what else is asked for with the confirmation
 * @property {(fields: Fields) => Promise<unknown>} send may throw at once, to refuse those fields
 */

/**
 * @typedef {{ name: 'idle' }
 *   | { name: 'asking' | 'sending', request: Request }
 *   | { name: 'failed', reason: string }} Step
 */

/** Something that changes the network, and is sent only once the user has confirmed it. */
export class Command {
  /** @type {Step} */
  step = { name: 'idle' };

  /** Whether it waits for the user or for the controller. */
  get isOpen() {
    return 'request' in this.step;
  }

  /** @param {() => Request} prepare may throw, to refuse what the user has entered */
  ask(prepare) {
    if (this.step.name !== 'sending') {
      try {
        this.#enter({ name: 'asking', request: prepare() });
      } catch (error) {
        this.#enter({ name: 'failed', reason: messageOf(error) });
      }
    }
  }

  /** Drops the question or the failure. What has been sent cannot be called back. */
  cancel() {
    if (this.step.name !== 'sending') {
      this.#enter({ name: 'idle' });
    }
  }

  /** @param {Fields} fields of the confirmation */
  async confirm(fields) {
    if (this.step.name !== 'asking') {
      return;
    }
    const { request } = this.step;
    this.#enter({ name: 'sending', request });
    let reply;
    try {
      reply = request.send(fields);
      await reply;
      this.#enter({ name: 'idle' });
    } catch (error) {
      const doubt = reply && !(error instanceof Refusal) ? ` It may have been done: see ${request.check}.` : '';
      this.#enter({ name: 'failed', reason: messageOf(error) + doubt });
    }
    refreshSoon();
  }

  /** @param {Step} step */
  #enter(step) {
    this.step = step;
    redraw();
  }
}
