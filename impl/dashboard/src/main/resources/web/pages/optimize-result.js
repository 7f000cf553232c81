// The optimiser's answer: its figures, the map before and after, and the button that commits it.

import { beforeAndAfter } from '../map/view.js';
import { sharesOf } from '../model/routes.js';
import { plural, time, utilization } from '../model/units.js';
import { confirmation } from '../ui/confirmation.js';
import { html, nothing } from '../ui/html.js';
import { notice, staleNotice, warnings } from '../ui/parts.js';
import { resultTables, selection } from './optimize-tables.js';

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
    tile('Lower bound', utilization(output['lower-bound']), 'no routes do better'),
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
  const remark = !moves ? 'No tunnel has to move.' : planId || !move?.some(({ advice }) => advice) ? ''
    : 'Advice cannot be committed. For a plan that can, let only the tunnels that are routed here move.';
  return optimizer.commit.isOpen ? nothing : html`
    <p class="verdict">
      <span>Computed at ${time(result.at)}. ${optimizer.commit.step.name === 'idle' ? 'Nothing has been sent.' : ''}
        ${remark}</span>
      ${!planId ? nothing : html`
        <button type="button" class="primary" @click=${() => optimizer.askToCommit(result, planId)}>Commit…</button>`}
    </p>`;
}

/** @param {Partial<Yang.OptimizeOutput>} output */
function shortage({ unplaced, 'lower-bound-with-unplaced': bound }) {
  const proof = Number(bound) > 1
    ? ` The network is too small: with all placed, some link would be at least ${utilization(bound)} full.` : '';
  return !unplaced ? nothing
    : notice('bad', `The figures leave out ${plural(unplaced.length, 'path')} with no route.${proof}`);
}
