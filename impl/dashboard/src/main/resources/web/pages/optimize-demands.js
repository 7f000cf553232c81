// The optimiser's planned demands, from a file or pasted text. They stay while other pages are looked at.

import { messageOf } from '../data/restconf.js';
import { decodeText } from '../model/csv.js';
import { readDemands } from '../model/demands.js';
import { bandwidth, plural } from '../model/units.js';
import { redraw } from '../redraw.js';
import { selectField } from '../ui/fields.js';
import { html, nothing } from '../ui/html.js';
import { notice } from '../ui/parts.js';

/** @import { Choice } from '../ui/fields.js' */

/** @type {Choice[]} */
const UNITS = [['', 'Stated, or bit/s'], ['k', 'kbit/s'], ['M', 'Mbit/s'], ['G', 'Gbit/s']];
const LARGEST_FILE = 16 * 2 ** 20;

/** @type {{ pasted: string, unit: string, file?: { name: string, bytes?: Uint8Array } }} */
const source = { pasted: '', unit: '' };
/** @type {{ demands: Yang.Demand[], summary?: string, error?: string }} */
let read = { demands: [] };

/** @param {Partial<typeof source>} changes */
function change(changes) {
  const { file, pasted, unit } = Object.assign(source, changes);
  try {
    if (file && !file.bytes) {
      throw new Error('The file cannot be read, or is larger than 16 MiB.');
    }
    const demands = file || pasted.trim() ? readDemands(file?.bytes ? decodeText(file.bytes) : pasted, unit) : [];
    const total = demands.reduce((sum, demand) => sum + Number(demand.bandwidth), 0);
    const summary = `${plural(demands.length, 'demand')}, ${bandwidth(total)} in all`;
    read = { demands, summary: demands.length ? summary : undefined };
  } catch (error) {
    read = { demands: [], error: messageOf(error) };
  }
  redraw();
}

/** Throws if what was given cannot be read. */
export function plannedDemands() {
  if (read.error) {
    throw new Error('The planned demands cannot be read. Correct them, or remove them.');
  }
  return read.demands;
}

/** @param {() => void} onEdit called for the changes that raise no input event */
export function demandFields(onEdit) {
  /** @param {Partial<typeof source>} changes */
  const edit = changes => {
    onEdit();
    change(changes);
  };
  /** @param {{ target: HTMLInputElement }} event */
  const open = async ({ target }) => {
    const file = target.files?.[0];
    if (file) {
      const content = file.size > LARGEST_FILE ? undefined : await file.arrayBuffer().catch(() => undefined);
      edit({ file: { name: file.name, bytes: content && new Uint8Array(content) }, pasted: '' });
    }
  };
  /** @param {{ target: HTMLTextAreaElement }} event */
  const paste = ({ target }) => change({ pasted: target.value });
  return html`
    <details class="row">
      <summary>Planned demands <small>${read.error ? 'cannot be read' : read.summary ?? 'none'}</small></summary>
      <div class="fields">
        ${source.file ? html`
          <p class="actions">
            <b>${source.file.name}</b>
            <button type="button" @click=${() => edit({ file: undefined })}>Remove the file</button>
          </p>` : html`
          <label class="field">
            <span>CSV file</span><input type="file" name="file" accept=".csv,.tsv,.txt" @change=${open}>
          </label>`}
        ${selectField('Unit of plain numbers', 'unit', UNITS,
          { value: source.unit, onChange: unit => change({ unit }) })}
        ${source.file ? nothing : html`
          <label class="field row">
            <span>Or paste a matrix, or a list with the header source, destination, bandwidth</span>
            <textarea name="demands" rows="5" spellcheck="false" wrap="off" .value=${source.pasted} @input=${paste}
                placeholder=${'source,destination,bandwidth\npe1,pe2,2.5G'}></textarea>
          </label>`}
      </div>
    </details>
    ${read.error ? html`<div class="row">${notice('bad', read.error)}</div>` : nothing}`;
}
