import { textOf } from '../model/changes.js';
import { commitInput } from '../model/optimization.js';
import { plural } from '../model/units.js';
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
    Object.assign(this, { result: undefined, error: undefined, searching: true, outdated: false });
    this.commit.cancel();
    try {
      this.result = await optimize(prepare());
    } catch (error) {
      this.error = messageOf(error);
    }
    this.searching = false;
    redraw();
  }

  /**
   * @param {Result} reviewed
   * @param {string} planId
   */
  askToCommit({ input, output }, planId) {
    const moves = output.move ?? [];
    const routers = new Set(moves.map(move => move.device));
    this.commit.ask(() => ({
      question: `This moves ${plural(output.moves ?? 0, 'live path')} on ${plural(routers.size, 'router')}, in ${
        plural(moves.at(-1)?.step ?? 1, 'step')}. If one fails, all are moved back.${
        input.demand ? ' The planned demands are not created.' : ''}`,
      verb: 'Move the tunnels',
      progress: 'Moving the tunnels, step by step. This can take minutes, and goes on if you leave the page.',
      check: 'the events',
      commented: true,
      send: async fields => {
        this.result = await optimize(commitInput(input, planId, textOf(fields, 'comment')), COMMIT_LIMIT_MS);
      },
    }));
  }
}
