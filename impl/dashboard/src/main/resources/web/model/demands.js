// Reads planned demands from CSV. The shell does the same, and examples/demands/cases.json holds both to it.

import { DELIMITERS, cellOf, invalid, rowsOf, topRows } from './csv.js';
import { findList, findMatrix } from './demand-layouts.js';
import { bandwidthReader, isNoDemand, unitIn, unitOf } from './demand-numbers.js';

/** @import { Row } from './csv.js' */
/** @import { Entry, Layout } from './demand-layouts.js' */
/** @import { Unit } from './demand-numbers.js' */

const MAX_DEMANDS = 200_000;
const LONGEST_NAME = 255;

/**
 * @param {string} text
 * @param {string} [unit] of plain numbers, if the user has chosen one
 * @returns {Yang.Demand[]} in the order of the file
 */
export function readDemands(text, unit) {
  // Lists come first, since two of their rows can look like the top of a matrix
  for (const find of [findList, findMatrix]) {
    for (const delimiter of DELIMITERS) {
      const top = topRows(text, delimiter);
      const layout = find(top);
      if (layout) {
        const fileUnit = unitOfFile(layout, top, unit ? unitOf(unit) : undefined);
        return demandsOf(entriesOf(layout, rowsOf(text, delimiter)), delimiter, fileUnit);
      }
    }
  }
  throw new Error('The text is neither a list with the columns \'source\', \'destination\' and \'bandwidth\', '
    + 'nor a matrix with the same routers in its first row and its first column.');
}

/**
 * The unit that the user chose, or else that of the heading, or else that of a title above it.
 * @param {Layout} layout
 * @param {Row[]} top
 * @param {Unit | undefined} chosen
 */
function unitOfFile({ header, unitHeading }, top, chosen) {
  const inHeading = unitIn(unitHeading);
  if (chosen !== undefined && chosen !== (inHeading ?? chosen)) {
    throw invalid(unitHeading, 'The heading', 'names another unit than the one chosen');
  }
  return top.slice(0, top.indexOf(header)).flatMap(row => row.cells.map((_, column) => cellOf(row, column)))
    .reduce((unit, title) => unit ?? unitIn(title), chosen ?? inHeading);
}

/**
 * @param {Layout} layout
 * @param {Iterable<Row>} rows
 */
function entriesOf({ header, entries, checkComplete }, rows) {
  /** @type {Entry[]} */
  const found = [];
  const headings = header.cells.join('\n');
  for (const row of rows) {
    // Joined exports repeat the header
    for (const entry of row.line > header.line && row.cells.join('\n') !== headings ? entries(row) : []) {
      if (!isNoDemand(entry.bandwidth) && entry.source.text !== entry.destination.text
          && found.push(entry) > MAX_DEMANDS) {
        throw new Error(`There are more than the limit of ${MAX_DEMANDS.toLocaleString('en')} demands.`);
      }
    }
  }
  checkComplete?.();
  return found;
}

/**
 * @param {Entry[]} entries
 * @param {string} delimiter
 * @param {Unit | undefined} fileUnit
 */
function demandsOf(entries, delimiter, fileUnit) {
  const nameOf = namer(entries);
  const bandwidthOf = bandwidthReader(entries.map(entry => entry.bandwidth), delimiter);
  const demands = entries.flatMap(entry => {
    const { source, destination, unit, priority } = entry;
    if (unit && unitOf(unit.text) === undefined) {
      throw invalid(unit, 'The cell', 'is not a unit such as bit/s, k, Mbps or Gbit/s');
    }
    if (priority && !/^[0-7]?$/.test(priority.text)) {
      throw invalid(priority, 'The priority', 'is not a number from 0 to 7');
    }
    const bits = bandwidthOf(entry.bandwidth, unit?.text ? unitOf(unit.text) : fileUnit);
    return !bits ? [] : [{
      'name': nameOf(entry),
      'source': source.text,
      'destination': destination.text,
      'bandwidth': String(bits),
      'setup-priority': priority?.text ? Number(priority.text) : undefined,
    }];
  });
  if (!demands.length) {
    throw new Error('There are no demands in it.');
  }
  return demands;
}

/**
 * @param {Entry[]} entries
 * @returns {(entry: Entry) => string} gives the name in the file, or else one that no other demand has
 */
function namer(entries) {
  const taken = new Set();
  for (const name of entries.flatMap(entry => entry.name?.text ? entry.name : [])) {
    if (taken.has(name.text)) {
      throw invalid(name, 'The name', 'is given twice');
    }
    taken.add(name.text);
  }
  /** @type {Map<string, number>} */
  const repeats = new Map();
  /** @param {string} stem */
  const unused = stem => {
    let [count, name] = [repeats.get(stem) ?? 0, stem];
    do {
      name = ++count === 1 ? stem : `${stem} (${count})`;
    } while (taken.has(name));
    repeats.set(stem, count);
    taken.add(name);
    return name;
  };
  return ({ name, source, destination, bandwidth }) => {
    const cell = name?.text ? name : { ...bandwidth, text: unused(`${source.text} to ${destination.text}`) };
    if (cell.text.length > LONGEST_NAME) {
      throw invalid(cell, 'The name', `is longer than ${LONGEST_NAME} characters`);
    }
    return cell.text;
  };
}
