// The optimiser's answer: its figures, the map before and after, and the button that commits it.

import { beforeAndAfter } from '../map/view.js';
import { commitInput } from '../model/optimization.js';
import { sharesOf } from '../model/routes.js';
import { plural, time, utilization } from '../model/units.js';
import { confirmation } from '../ui/confirmation.js';
import { textField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { notice, staleNotice, warnings } from '../ui/parts.js';
import { resultTables, selection } from './optimize-tables.js';

/** @import { Request } from '../data/command.js' */
/** @import { Optimizer, Result } from '../data/optimizer.js' */
/** @import { Network } from '../model/network.js' */
/** @import { Content } from '../ui/html.js' */

/**
 * @param {Network} network
 * @param {Optimizer} optimizer
 * @param {Result} result
 */
export function optimizeResult(network, optimizer, result) {
  const { link: loads = [], complete, warning, stale } = result.output;
  const { before, after, detail } = selection(network, result);
  return html`
    <div class="tiles" id="figures">${figures(result)}</div>
    <div class="card" id="verdict" aria-live="polite">
      ${verdict(optimizer, result)}
      ${confirmation(optimizer.commit)}
      ${shortage(result.output)}
      ${complete !== false ? nothing
        : notice('warn', 'The time limit cut the search short, so better routes may exist.')}
      ${warnings(warning)}
      ${staleNotice(stale)}
    </div>
    ${beforeAndAfter(network, { ...before, loads: sharesOf(loads, 'utilization-before') },
      { ...after, loads: sharesOf(loads, 'utilization-after') })}
    ${detail}
    ${resultTables(network, result)}`;
}

/** @param {Result} result */
function figures({ input, output }) {
  /**
   * @param {string} title
   * @param {string} figure
   * @param {string} remark
   */
  const tile = (title, figure, remark) =>
    html`<div class="card tile"><span>${title}</span><b>${figure}</b><span class="remark">${remark}</span></div>`;
  const weight = input.load === 'measured' ? 'of its speed' : 'reserved';
  const advice = output.move?.filter(move => move.advice && !move.temporary).length;
  return [
    tile('Fullest link before', utilization(output['utilization-before']), weight),
    tile('Fullest link after', utilization(output['utilization-after']), weight),
    tile('Lower bound', utilization(output['lower-bound']), 'proven'),
    tile('Paths that move', (output.moves ?? 0).toLocaleString('en'), advice ? `${advice} as advice` : ''),
  ];
}

/**
 * @param {Optimizer} optimizer
 * @param {Result} result
 * @returns {Content}
 */
function verdict(optimizer, result) {
  const { committed, moves = 0, move, 'plan-id': planId } = result.output;
  if (committed) {
    return notice('good', `Committed at ${time(result.at)}: ${plural(moves, 'path')} moved.`);
  }
  if (optimizer.outdated) {
    return notice('warn', 'The form has changed since this result. Optimise again to bring it up to date.');
  }
  const remark = !moves ? 'No tunnel moves.' : planId || !move?.some(({ advice }) => advice) ? ''
    : 'Advice cannot be committed. For a plan that can, let only the tunnels “Routed here” move.';
  return optimizer.commit.isOpen ? nothing : html`
    <p class="verdict">
      <span>Computed at ${time(result.at)}. ${optimizer.sent ? '' : 'Nothing has been sent.'} ${remark}</span>
      ${!planId ? nothing : html`
        <button type="button" class="primary"
            @click=${() => optimizer.commit.ask(() => commitRequest(optimizer, result, planId))}>Commit…</button>`}
    </p>`;
}

/**
 * @param {Optimizer} optimizer
 * @param {Result} reviewed
 * @param {string} planId
 * @returns {Request}
 */
function commitRequest(optimizer, { input, output: { moves = 0, move = [] } }, planId) {
  const routers = plural(new Set(move.map(({ device }) => device)).size, 'router');
  return {
    question: `This moves ${plural(moves, 'live path')} on ${routers}, in ${plural(move.at(-1)?.step ?? 1, 'step')}. `
      + `If one fails, all are moved back.${input.demand ? ' The planned demands are not created.' : ''}`,
    fields: [
      textField('Comment for the audit log', 'comment', { longest: 255 }),
      textField('Pause between steps, in seconds', 'step-interval', { hint: '0' }),
      textField('Time for a path to come up, in seconds', 'signalling-timeout', { hint: '90' }),
    ],
    verb: 'Move the tunnels',
    progress: 'Moving the tunnels, step by step. This can take minutes, and goes on if you leave the page.',
    check: 'the events',
    send: fields => optimizer.send(commitInput(input, planId, fields)),
  };
}

/** @param {Partial<Yang.OptimizeOutput>} output */
function shortage({ unplaced, 'lower-bound-with-unplaced': bound }) {
  const proof = Number(bound) > 1
    ? ` The network is too small: with all placed, some link would be at least ${utilization(bound)} full.` : '';
  return !unplaced ? nothing
    : notice('bad', `What does not fit is left out of the figures: ${unplaced.length.toLocaleString('en')} of the `
      + `demands and paths.${proof}`);
}
