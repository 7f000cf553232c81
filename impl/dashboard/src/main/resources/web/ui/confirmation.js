import { onSubmit } from './fields.js';
import { html, nothing } from './html.js';
import { loading, notice } from './parts.js';

/** @import { Command } from '../data/command.js' */
/** @import { Content } from './html.js' */

/**
 * A command's question, its progress, or why it failed.
 * @param {Command} command
 * @returns {Content}
 */
export function confirmation(command) {
  const { step } = command;
  switch (step.name) {
    case 'idle':
      return nothing;
    case 'sending':
      return loading(step.request.progress);
    case 'failed':
      return notice('bad', step.reason);
    case 'asking':
      return html`
        <form class="confirm" @submit=${onSubmit(fields => command.confirm(fields))}>
          <p role="alert">${step.request.question}</p>
          ${step.request.fields}
          <p class="actions">
            <button class="danger">${step.request.verb}</button>
            <button type="button" @click=${() => command.cancel()}>Cancel</button>
          </p>
        </form>`;
  }
}
