// Turns the optimiser's form into the input of `optimize`, and that input into the one that commits its plan.

import { textOf, wholeNumber } from './changes.js';

/** @import { Fields } from './changes.js' */
/** @import { Network } from './network.js' */

/**
 * @param {string | undefined} text a number with up to two decimals, and perhaps its unit
 * @param {string} what
 * @param {string} unit
 * @param {[number, number]} range
 */
function decimal(text, what, unit, [least, most]) {
  const digits = text?.replace(new RegExp(`\\s*${unit}$`), '').replace(',', '.');
  if (digits !== undefined && !(/^\d+(\.\d\d?)?$/.test(digits) && Number(digits) >= least && Number(digits) <= most)) {
    throw new Error(`“${text}” is not ${what}. Write a number from ${least} to ${most}.`);
  }
  return digits === undefined ? undefined : Number(digits);
}

/**
 * @param {Fields} fields
 * @param {Yang.Demand[]} demands
 * @param {Network} network
 * @returns {Yang.OptimizeInput}
 */
export function optimizeInput(fields, demands, network) {
  /** @param {string} name the controller does not know the labels that tell equal host names apart */
  const idOf = name => network.node(name)?.id ?? name;
  const target = decimal(textOf(fields, 'target'), 'a percentage', '%', [0, 100]);
  const seconds = decimal(textOf(fields, 'time-limit'), 'a time in seconds', 's', [0.01, 300]);
  return {
    'demand': !demands.length ? undefined
      : demands.map(demand => ({ ...demand, source: idOf(demand.source), destination: idOf(demand.destination) })),
    'movable': textOf(fields, 'movable'),
    'load': textOf(fields, 'load'),
    'max-moves': wholeNumber(textOf(fields, 'max-moves'), 'a count of moves', 2 ** 32 - 1),
    'target-utilization': target === undefined ? undefined : (target / 100).toFixed(4),
    'time-limit': seconds === undefined ? undefined : Math.round(seconds * 1000),
  };
}

/**
 * @param {Yang.OptimizeInput} input that gave the plan
 * @param {string} planId
 * @param {Fields} fields of the confirmation
 * @returns {Yang.OptimizeInput}
 */
export const commitInput = (input, planId, fields) => ({
  ...input,
  'movable': input.movable === 'all' ? undefined : input.movable,
  'commit': true,
  'plan-id': planId,
  'comment': textOf(fields, 'comment') ?? 'Dashboard',
  'step-interval': wholeNumber(textOf(fields, 'step-interval'), 'a pause in seconds', 600),
  'signalling-timeout': wholeNumber(textOf(fields, 'signalling-timeout'), 'a timeout in seconds', 600),
});
