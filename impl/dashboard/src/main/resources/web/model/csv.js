// Splits text into rows as a spreadsheet saves them. Errors name the line, which the common libraries cannot.

/** @typedef {{ line: number, cells: string[] }} Row without its trailing empty cells */
/** @typedef {{ line: number, column: number, text: string }} Cell columns count from 0, and in messages from 1 */

export const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_ROWS = 100;
const LONGEST_QUOTED = 60;

/**
 * The text of a file in UTF-8, or in UTF-16 with a byte order mark.
 * @param {Uint8Array} bytes
 */
export function decodeText(bytes) {
  const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error('The file is not text in UTF-8 or UTF-16. Save it as “CSV UTF-8”.', { cause });
  }
}

/**
 * The rows that are not empty.
 * @param {string} text
 * @param {string} delimiter
 * @returns {Generator<Row>}
 */
export function* rowsOf(text, delimiter) {
  const rest = new RegExp(`([^${delimiter}\\r\\n]*)(\\r\\n|[^]|$)`, 'y');
  const opening = /[ \uFEFF]*"/y;
  /** @type {Row} */
  let row = { line: 1, cells: [] };
  for (let at = 0, line = 1; at < text.length || row.cells.length; at = rest.lastIndex) {
    let quoted = '';
    opening.lastIndex = at;
    if (opening.test(text)) {
      const end = closingQuote(text, opening.lastIndex, row.line);
      quoted = text.slice(opening.lastIndex, end).replaceAll('""', '"');
      line += quoted.match(/\r\n?|\n/g)?.length ?? 0;
      at = end + 1;
    }
    rest.lastIndex = at;
    const [, plain = '', separator] = rest.exec(text) ?? [];
    row.cells.push((quoted + plain).replaceAll('\u200B', '').trim().normalize());
    if (separator !== delimiter) {
      row.cells.length = row.cells.findLastIndex(Boolean) + 1;
      if (row.cells.length) {
        yield row;
      }
      row = { line: ++line, cells: [] };
    }
  }
}

/**
 * @param {string} text
 * @param {number} from
 * @param {number} line
 */
function closingQuote(text, from, line) {
  let end = text.indexOf('"', from);
  while (end >= 0 && text[end + 1] === '"') {
    end = text.indexOf('"', end + 2);
  }
  if (end < 0) {
    throw new Error(`Line ${line}: a quotation mark is not closed.`);
  }
  return end;
}

/**
 * The rows among which the header must be, as far as the text is CSV with this delimiter.
 * @param {string} text
 * @param {string} delimiter
 */
export function topRows(text, delimiter) {
  const rows = [];
  try {
    for (const row of rowsOf(text, delimiter)) {
      if (rows.push(row) === MAX_TITLE_ROWS) {
        break;
      }
    }
  } catch {
    // If these rows have the header, reading the rest meets the error again
  }
  return rows;
}

/**
 * @param {Row} row
 * @param {number} column
 * @returns {Cell}
 */
export const cellOf = ({ line, cells }, column) => ({ line, column, text: cells[column] ?? '' });

/**
 * @param {Cell} cell
 * @param {string} what
 * @param {string} problem
 */
export function invalid({ line, column, text }, what, problem) {
  const shown = text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text;
  return new Error(`Line ${line}, column ${column + 1}: ${what} ${text ? `'${shown}' ` : ''}${problem}.`);
}
