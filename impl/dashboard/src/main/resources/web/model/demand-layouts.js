// The two shapes of a demand file: a list with a header, and a square matrix.

import { cellOf, invalid } from './csv.js';
import { UNIT_IN_HEADING } from './demand-numbers.js';

/** @import { Cell, Row } from './csv.js' */

/** @typedef {{ source: Cell, destination: Cell, bandwidth: Cell, unit?: Cell, name?: Cell, priority?: Cell }} Entry */

/**
 * @typedef {object} Layout
 * @property {Row} header
 * @property {Cell} unitHeading the heading that may name the unit of plain numbers
 * @property {(row: Row) => Entry[]} entries of a row below the header
 * @property {() => void} [checkComplete] checks what can be told only after the last row
 */

const HEADINGS = {
  source: ['source', 'src', 'from'],
  destination: ['destination', 'dst', 'dest', 'to'],
  bandwidth: ['bandwidth', 'bw'],
  unit: ['unit', 'units'],
  name: ['name'],
  priority: ['priority', 'setuppriority'],
};
const TOTALS = ['total', 'grandtotal', 'sum'];
const NO_HEADING = 'has no heading. Quote a cell that holds the delimiter';
const SQUARE = 'A matrix has the same routers in its rows and its columns, and a list needs a header';

/** @param {string} heading compared whatever its case, spaces and punctuation */
const plain = heading => heading.replace(/[^\p{L}\p{Nd}]/gu, '').toLowerCase();

/** @param {string} heading */
function fieldOf(heading) {
  return UNIT_IN_HEADING.test(heading) && /^((bandwidth|bw)(in)?)?$/.test(plain(heading.replace(UNIT_IN_HEADING, '')))
    ? 'bandwidth' : Object.entries(HEADINGS).find(([, names]) => names.includes(plain(heading)))?.[0];
}

/**
 * The header is the first row with a source and a destination column.
 * @param {Row[]} top
 * @returns {Layout | undefined}
 */
export function findList(top) {
  const header = top.find(row => ['source', 'destination'].every(field => row.cells.map(fieldOf).includes(field)));
  if (!header) {
    return undefined;
  }
  const fields = header.cells.map(fieldOf);
  const again = fields.findIndex((field, column) => field && fields.indexOf(field) < column);
  if (again >= 0) {
    throw invalid(cellOf(header, again), 'The heading',
      `gives the ${fields[again]} a second time. Rename or remove one column`);
  }
  if (!fields.includes('bandwidth')) {
    throw new Error(
      `Line ${header.line}: the header has no bandwidth column. Name one 'bandwidth', or as in 'Bandwidth (Mbit/s)'.`);
  }
  const columns = Object.keys(HEADINGS).map(field => fields.indexOf(field));
  return {
    header,
    unitHeading: cellOf(header, fields.indexOf('bandwidth')),
    entries: row => {
      if (row.cells.length > fields.length) {
        throw invalid(cellOf(row, row.cells.length - 1), 'The cell', NO_HEADING);
      }
      const [source, destination, bandwidth, unit, name, priority] = columns.map(column => cellOf(row, column));
      const blank = [source, destination, bandwidth].find(cell => !cell.text);
      if (blank) {
        throw invalid(blank, `The ${fields[blank.column]}`, 'is empty');
      }
      return [{ source, destination, bandwidth, unit, name, priority }];
    },
  };
}

/**
 * The header is the first row that has the next row's heading among its own.
 * @param {Row[]} top
 */
export function findMatrix(top) {
  for (const [index, { cells }] of top.slice(1).entries()) {
    // A sheet may have empty columns to the left of its matrix
    const first = cells.findIndex(Boolean);
    if (top[index].cells.lastIndexOf(cells[first]) > first) {
      return matrix(top[index], first);
    }
  }
  return undefined;
}

/**
 * @param {Row} header
 * @param {number} first the column of the rows' headings
 * @returns {Layout}
 */
function matrix(header, first) {
  /** @param {Row} row */
  const cellsOf = row => row.cells.map((_, column) => cellOf(row, column)).slice(first + 1).filter(cell => cell.text);
  /** @type {Map<string, Cell>} */
  const destinations = new Map();
  for (const heading of cellsOf(header).filter(({ text }) => !TOTALS.includes(plain(text)))) {
    if (destinations.has(heading.text)) {
      throw invalid(heading, 'The router', 'heads a column twice');
    }
    destinations.set(heading.text, heading);
  }
  const rowless = new Map(destinations);
  return {
    header,
    unitHeading: cellOf(header, first),
    entries: row => {
      const source = cellOf(row, first);
      if (TOTALS.includes(plain(source.text))) {
        return [];
      }
      if (!rowless.delete(source.text)) {
        throw invalid(source, 'The router',
          destinations.has(source.text) ? 'heads a row twice' : `has no column. ${SQUARE}`);
      }
      return cellsOf(row).flatMap(bandwidth => {
        if (!header.cells[bandwidth.column]) {
          throw invalid(bandwidth, 'The cell', NO_HEADING);
        }
        const destination = destinations.get(header.cells[bandwidth.column]);
        return destination ? [{ source, destination, bandwidth }] : [];
      });
    },
    checkComplete: () => {
      const [heading] = rowless.values();
      if (heading) {
        throw invalid(heading, 'The router', `has no row. ${SQUARE}`);
      }
    },
  };
}
