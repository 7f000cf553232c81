import { redraw } from '../redraw.js';
import { refreshSoon } from './live.js';
import { readIntent } from './reads.js';
import { Refusal, call, messageOf } from './restconf.js';

/** @typedef {(stored: Yang.DeviceIntent) => Yang.DeviceIntent} Edit gives the items to apply */
/** @typedef {{ sets: Yang.SetEntry[], effect?: Yang.Effect }} Reply */
/** @typedef {Reply & { device: string, edit: Edit, change: Yang.DeviceIntent }} Plan */

/**
 * @typedef {{ name: 'editing' | 'planning' | 'applying' }
 *   | { name: 'planned', plan: Plan, replanned: boolean }
 *   | { name: 'applied', plan: Plan }
 *   | { name: 'refused' | 'unconfirmed', reason: string }} Step
 */

/**
 * @param {Yang.DeviceIntent} change
 * @param {boolean} dryRun
 * @returns {Promise<Reply>}
 */
async function send(change, dryRun) {
  /** @type {Partial<Yang.ApplyOutput>} */
  const output = await call('mplste-intent:apply', { 'dry-run': dryRun, 'comment': 'Dashboard', 'device': [change] });
  return { sets: output.device?.flatMap(device => device.set ?? []) ?? [], effect: output.effect };
}

/**
 * @param {string} device
 * @param {Edit} edit
 * @returns {Promise<Plan>}
 */
async function planFor(device, edit) {
  const change = edit(await readIntent(device));
  return { device, edit, change, ...await send(change, true) };
}

/**
 * What two plans must share to be the same change. Indexes are left out, and so are the numbers and pointers that may
 * hold them, as some agents hand out another index whenever they are asked.
 * @param {Plan} plan
 */
const gist = ({ change, sets, effect }) => JSON.stringify([change,
  effect?.finding?.map(({ kind, device, subject }) => [kind, device, subject]),
  sets.map(({ object, type, value }) => [object.split('.')[0], type === 'OctetString' && value])]);

/** Takes one change from its form through a dry run to the router. Only what a dry run has shown is applied. */
export class Provisioning {
  /** @type {Step} */
  step = { name: 'editing' };

  /** Drops the dry run, as the form no longer says what it was made from. */
  edited() {
    if (this.step.name !== 'applying') {
      this.#enter({ name: 'editing' });
    }
  }

  /**
   * @param {string} device
   * @param {Edit} edit
   */
  async dryRun(device, edit) {
    const started = this.#enter({ name: 'planning' });
    /** @type {Step} */
    const next = await planFor(device, edit).then(
      plan => ({ name: 'planned', plan, replanned: false }),
      error => ({ name: 'refused', reason: messageOf(error) }));
    if (this.step === started) {
      this.#enter(next);
    }
  }

  /** @param {Plan} reviewed */
  async apply(reviewed) {
    this.#enter({ name: 'applying' });
    let sent = false;
    try {
      // Someone else may have changed the intent or the router while the dry run was being read
      const plan = await planFor(reviewed.device, reviewed.edit);
      if (gist(plan) !== gist(reviewed)) {
        this.#enter({ name: 'planned', plan, replanned: true });
        return;
      }
      sent = true;
      this.#enter({ name: 'applied', plan: { ...plan, ...await send(plan.change, false) } });
    } catch (error) {
      this.#enter({ name: sent && !(error instanceof Refusal) ? 'unconfirmed' : 'refused', reason: messageOf(error) });
    }
    refreshSoon();
  }

  /** @param {Step} step */
  #enter(step) {
    this.step = step;
    redraw();
    return step;
  }
}
