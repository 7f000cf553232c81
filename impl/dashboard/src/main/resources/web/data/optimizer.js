import { redraw } from '../redraw.js';
import { Command } from './command.js';
import { call, messageOf } from './restconf.js';

/** A commit waits for every step's paths to come up. */
const COMMIT_LIMIT_MS = 3_600_000;

/**
 * @typedef {object} Result
 * @property {Yang.OptimizeInput} input
 * @property {Partial<Yang.OptimizeOutput>} output
 * @property {(Yang.PathReference & Yang.Route)[]} demands the routes of the planned demands
 * @property {Date} at
 */

/**
 * @param {Yang.OptimizeInput} input
 * @param {number} [limitMs]
 * @returns {Promise<Result>}
 */
async function optimize(input, limitMs) {
  /** @type {Partial<Yang.OptimizeOutput>} */
  const output = await call('mplste-planning:optimize', input, limitMs);
  return { input, output, demands: output.route?.filter(route => !route.device) ?? [], at: new Date() };
}

/** Runs the optimiser on request, and keeps its answer while other pages are looked at. */
export class Optimizer {
  /** @type {Result | undefined} */
  result;
  /** @type {string | undefined} */
  error;
  searching = false;
  /** Whether the form no longer says what the result was made from. */
  outdated = false;
  /** Whether a commit of the result has been tried. */
  sent = false;
  commit = new Command();

  get isBusy() {
    return this.searching || this.commit.step.name === 'sending';
  }

  edited() {
    this.outdated = true;
    this.commit.cancel();
  }

  /** @param {() => Yang.OptimizeInput} prepare may throw, to refuse what the user has entered */
  async run(prepare) {
    Object.assign(this, { result: undefined, error: undefined, searching: true, outdated: false, sent: false });
    this.commit.cancel();
    try {
      this.result = await optimize(prepare());
    } catch (error) {
      this.error = messageOf(error);
    }
    this.searching = false;
    redraw();
  }

  /** @param {Yang.OptimizeInput} input with `commit` */
  async send(input) {
    this.sent = true;
    this.result = await optimize(input, COMMIT_LIMIT_MS);
  }
}
