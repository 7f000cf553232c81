import { compareNames } from '../model/network.js';
import { matcherFor } from '../model/search.js';
import { plural } from '../model/units.js';
import { adjust, here } from '../url.js';
import { html, nothing } from './html.js';
import { empty } from './parts.js';

/** @import { Content } from './html.js' */

/**
 * @template R
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: R) => string | number | undefined} value what is sorted and filtered by
 * @property {(row: R) => Content} [cell] what is shown, when that is not the value
 * @property {boolean} [numeric]
 */

const PAGE_ROWS = 50;
/** Shorter tables are taken in at a glance, and get no filter. */
const FILTER_FROM = 9;

/**
 * How rows were last filtered and sorted, since doing it to 100,000 of them takes too long for every redraw.
 * @type {WeakMap<unknown[], { sort: string, ordered: unknown[], filter: string, shown: unknown[] }>}
 */
const arrangements = new WeakMap();

/**
 * A table that can be sorted, filtered and paged. All three are kept in the address.
 * @template R
 * @param {object} options
 * @param {string} options.id tells the tables of one page apart
 * @param {R[]} options.rows
 * @param {Column<R>[]} options.columns
 * @param {Content} options.none what to say when there are no rows
 * @returns {Content}
 */
export function table({ id, rows, columns, none }) {
  if (!rows.length) {
    return empty(none);
  }
  const { params } = here();
  const filter = params.get(`${id}.filter`) ?? '';
  const sort = params.get(`${id}.sort`) ?? '';
  const shown = arranged(rows, columns, sort, filter);
  const pages = Math.max(1, Math.ceil(shown.length / PAGE_ROWS));
  const page = Math.min(pages, Math.max(1, parseInt(params.get(`${id}.page`) ?? '') || 1));
  return html`
    ${rows.length >= FILTER_FROM || filter ? toolbar(id, filter, shown.length, page, pages) : nothing}
    <div class="scroller">
      <table id=${id}>
        <thead><tr>${columns.map(column => columnHeader(id, column, sort))}</tr></thead>
        <tbody>${shown.slice((page - 1) * PAGE_ROWS, page * PAGE_ROWS).map(row => html`
          <tr>${columns.map(({ value, cell = value, numeric }) => html`
            <td class=${numeric ? 'number' : nothing}>${cell(row) ?? '–'}</td>`)}
          </tr>`)}
        </tbody>
      </table>
    </div>
    ${shown.length ? nothing : empty(`Nothing matches “${filter}”.`)}`;
}

/**
 * @template R
 * @param {R[]} rows
 * @param {Column<R>[]} columns
 * @param {string} sort
 * @param {string} filter
 */
function arranged(rows, columns, sort, filter) {
  const last = arrangements.get(rows);
  const ordered = last?.sort === sort ? /** @type {R[]} */ (last.ordered) : sorted(rows, columns, sort);
  const shown = last?.sort === sort && last.filter === filter ? /** @type {R[]} */ (last.shown)
    : filtered(ordered, columns, filter);
  arrangements.set(rows, { sort, ordered, filter, shown });
  return shown;
}

/**
 * @template R
 * @param {R[]} rows
 * @param {Column<R>[]} columns
 * @param {string} filter
 */
function filtered(rows, columns, filter) {
  const matches = matcherFor(filter);
  const texts = columns.filter(column => !column.numeric);
  return filter ? rows.filter(row => matches(texts.map(column => column.value(row)).join(' '))) : rows;
}

/**
 * Rows without a value come last either way.
 * @template R
 * @param {R[]} rows
 * @param {Column<R>[]} columns
 * @param {string} sort a column's title, behind a minus for descending order
 */
function sorted(rows, columns, sort) {
  const column = columns.find(({ title }) => title === sort.replace(/^-/, ''));
  const sign = sort.startsWith('-') ? -1 : 1;
  return !column ? rows : rows.map(row => ({ row, value: column.value(row) })).sort(({ value: a }, { value: b }) => {
    if (a === undefined || b === undefined) {
      return Number(a === undefined) - Number(b === undefined);
    }
    return sign * (column.numeric ? Number(a) - Number(b) : compareNames(String(a), String(b)));
  }).map(({ row }) => row);
}

/**
 * @param {string} id
 * @param {{ title: string, numeric?: boolean }} column
 * @param {string} sort
 */
function columnHeader(id, { title, numeric }, sort) {
  const order = { [title]: 'ascending', [`-${title}`]: 'descending' }[sort];
  const resort = () => adjust({ [`${id}.sort`]: sort === title ? `-${title}` : title, [`${id}.page`]: undefined });
  return html`
    <th scope="col" class=${numeric ? 'number' : nothing} aria-sort=${order ?? nothing}>
      <button type="button" @click=${resort}>${title}</button>
    </th>`;
}

/**
 * @param {string} id
 * @param {string} filter
 * @param {number} count
 * @param {number} page
 * @param {number} pages
 */
function toolbar(id, filter, count, page, pages) {
  /** @param {{ target: HTMLInputElement }} event */
  const refilter = ({ target }) => adjust({ [`${id}.filter`]: target.value, [`${id}.page`]: undefined });
  /**
   * @param {string} text
   * @param {number} to
   */
  const turn = (text, to) => html`
    <button type="button" ?disabled=${to < 1 || to > pages} @click=${() => adjust({ [`${id}.page`]: String(to) })}>
      ${text}
    </button>`;
  const range = pages > 1 ? `${(page - 1) * PAGE_ROWS + 1}–${Math.min(count, page * PAGE_ROWS)} of ` : '';
  return html`
    <div class="toolbar">
      <input type="search" placeholder="Filter" aria-label="Filter ${id}" .value=${filter} @input=${refilter}>
      <span class="count">${range}${plural(count, 'row')}</span>
      ${pages > 1 ? [turn('Previous', page - 1), turn('Next', page + 1)] : nothing}
    </div>`;
}
