import { BANDS } from '../model/spans.js';
import { themeValue } from '../ui/theme.js';
import { LABEL_GAP, SIDES } from './labels.js';

/** @import { Css, NodeSingular, StylesheetJson } from 'cytoscape' */

/** How much of a link must show between two plates, in pixels, to leave room for its figure. */
const FIGURE_ROOM = 30;
const LETTER_WIDTH = 7.8;
/** The size of the names beside dots, in pixels. */
export const NAME_SIZE = 11;

/** @param {number} letters */
const plateWidth = letters => letters * LETTER_WIDTH + 20;

/**
 * @typedef {object} Scale
 * @property {number} zoom
 * @property {number} hop the length of a link at zoom 1
 * @property {number} letters the length of a typical name
 * @property {boolean} large whether the map has so many links that some pass close by other routers
 */

/**
 * The map's style. Marks keep a readable size on the screen whatever the zoom, and every state differs in width,
 * shape or text as well as in colour.
 * @param {Scale} scale
 * @returns {StylesheetJson}
 */
export function mapStyle({ zoom, hop, letters, large }) {
  const pixel = 1 / zoom;
  const unit = pixel * Math.min(1, Math.max(0.25, zoom));
  const room = hop * zoom / (1.5 * plateWidth(letters) + FIGURE_ROOM);
  // A link that passes under a plate seems to end at it
  const plated = room >= (large ? 2 : 1);
  return [
    {
      selector: '*',
      style: {
        'font-family': themeValue('font'),
        'text-background-color': themeValue('surface'),
        'text-background-opacity': 0.92,
        'text-background-padding': `${2 * pixel}px`,
        'text-background-shape': 'roundrectangle',
      },
    },
    ...nodeStyle(pixel, unit),
    plateStyle(pixel, plated ? 'node[!segment]'
      : 'node.picked, node.failed, node.drained, node[!segment].pointed'),
    ...edgeStyle(pixel, unit, room >= 1 ? hop : undefined),
  ];
}

/**
 * Routers as dots.
 * @param {number} pixel one pixel of the screen
 * @param {number} unit the same, but smaller on a crowded map
 * @returns {StylesheetJson}
 */
function nodeStyle(pixel, unit) {
  const [text, muted, surface, bad, warn, route] = ['text', 'muted', 'surface', 'bad', 'warn', 'route'].map(themeValue);
  /** @param {NodeSingular} node hubs are larger */
  const dot = node => Math.max(4 * pixel, Math.min(18, 8 + node.degree() / 2) * unit);
  const stop = Math.max(16 * unit, 8 * pixel);
  const diamond = Math.max(26 * unit, 15 * pixel);
  /**
   * @param {string} fill
   * @param {string} ink
   * @returns {Css.Node}
   */
  const hollow = (fill, ink) => ({ 'background-color': fill, 'border-color': ink, 'color': ink });
  return [
    {
      selector: 'node',
      style: {
        'width': dot,
        'height': dot,
        'background-color': themeValue('node'),
        'border-color': surface,
        'border-width': 1.5 * unit,
        'color': text,
        'font-size': NAME_SIZE * pixel,
        'text-background-opacity': 0.8,
        'text-background-padding': `${pixel / 2}px`,
      },
    },
    ...Object.entries(SIDES).map(([side, [right, down]]) => ({
      selector: `node[side = "${side}"]`,
      style: /** @type {Css.Node} */ ({
        'label': 'data(label)',
        'text-halign': right ? side : 'center',
        'text-valign': down ? side : 'center',
        'text-margin-x': right * LABEL_GAP * pixel,
        'text-margin-y': down * LABEL_GAP * pixel,
      }),
    })),
    { selector: 'node[?segment]', style: { shape: 'rectangle', width: 18 * unit, height: 6 * unit } },
    { selector: 'node[?segment].pointed', style: { label: 'data(label)' } },
    { selector: 'node.overload', style: { shape: 'triangle', width: 13 * unit, height: 12 * unit } },
    { selector: 'node.routed, node.picked', style: { 'background-color': route, 'width': stop, 'height': stop } },
    { selector: 'node.troubled, node.silent', style: { shape: 'diamond', width: diamond, height: diamond } },
    { selector: 'node.troubled, node.failed', style: { 'background-color': bad } },
    { selector: 'node.unmanaged', style: { ...hollow(surface, muted), color: text } },
    { selector: 'node.unmanaged.routed', style: { 'border-color': route, 'border-width': 2.5 * unit } },
    { selector: 'node.overload', style: { 'border-color': warn, 'border-width': 2 * unit } },
    { selector: 'node.silent', style: hollow(surface, bad) },
    { selector: 'node.picked', style: { 'outline-color': route, 'outline-width': 4 * pixel, 'outline-opacity': 0.3 } },
    { selector: 'node.drained', style: { 'outline-color': warn, 'outline-width': 5 * pixel, 'outline-opacity': 0.5 } },
    { selector: 'node.faded', style: { 'background-color': themeValue('faded'), 'color': muted } },
    { selector: 'node.faded.unmanaged', style: { 'background-color': surface, 'border-color': themeValue('faded') } },
  ];
}

/**
 * Routers as plates with their names in them.
 * @param {number} pixel
 * @param {string} selector
 * @returns {StylesheetJson[number]}
 */
function plateStyle(pixel, selector) {
  const [muted, surface, bad] = ['muted', 'surface', 'bad'].map(themeValue);
  /** @param {NodeSingular} node */
  const text = node => (node.hasClass('overload') ? '△ ' : '') + node.data('label');
  return {
    selector,
    style: {
      'shape': 'round-rectangle',
      'corner-radius': `${7 * pixel}px`,
      'width': (/** @type {NodeSingular} */ node) => plateWidth(text(node).length) * pixel,
      'height': 28 * pixel,
      'label': text,
      'color': (/** @type {NodeSingular} */ node) =>
        node.hasClass('silent') ? bad : node.hasClass('unmanaged') ? muted : surface,
      'font-size': 13 * pixel,
      'font-weight': 600,
      'text-halign': 'center',
      'text-valign': 'center',
      'text-margin-x': 0,
      'text-margin-y': 0,
      'text-background-opacity': 0,
      'z-index': 1,
    },
  };
}

/**
 * @param {number} pixel
 * @param {number} unit
 * @param {number | undefined} hop a link's length, if there is room for its figure and for arrows
 * @returns {StylesheetJson}
 */
function edgeStyle(pixel, unit, hop) {
  const [muted, bad, warn, route] = ['muted', 'bad', 'warn', 'route'].map(themeValue);
  // On a crowded map the links matter more than the dots between them
  const girth = Math.max(unit, 0.75 * pixel);
  const figure = hop ? 'data(label)' : '';
  const arrow = hop ? 'triangle' : 'none';
  /**
   * @param {string} colour
   * @param {number} width
   * @param {number[]} [dashes] in pixels
   * @returns {Css.Edge}
   */
  const stroke = (colour, width, dashes) => ({
    'line-color': colour,
    'target-arrow-color': colour,
    'source-arrow-color': colour,
    'width': Math.max(pixel, width),
    'line-style': dashes ? 'dashed' : 'solid',
    'line-dash-pattern': (dashes ?? [6, 4]).map(length => length * pixel),
  });
  return [
    {
      selector: 'edge',
      style: {
        'curve-style': 'bezier',
        'control-point-step-size': (hop ? 36 : 8) * pixel,
        'color': muted,
        'font-size': 11 * pixel,
        'source-label': figure,
        'source-text-offset': (hop ?? 0) / 4,
        'target-text-offset': (hop ?? 0) / 4,
        'text-events': 'yes',
      },
    },
    { selector: 'edge.back', style: { 'source-label': '', 'target-label': figure } },
    ...BANDS.map((_, band) => ({
      selector: `edge.band-${band}`,
      // Where links cross, the fuller is on top
      style: { ...stroke(themeValue(`band-${band}`), (2 + 1.5 * band) * girth), 'z-index': band / BANDS.length },
    })),
    { selector: 'edge.unrated', style: stroke(muted, 2 * girth, [2, 3]) },
    // A whole network may be without bandwidth, so the word is left to the legend and the pointer
    {
      selector: 'edge.unknown',
      style: {
        ...stroke(themeValue('faded'), pixel), 'source-label': '', 'control-point-step-size': (hop ? 16 : 4) * unit,
      },
    },
    { selector: 'edge.unknown.pointed', style: { label: 'data(label)' } },
    { selector: 'edge.inter-as', style: { 'target-arrow-shape': 'vee' } },
    { selector: 'edge.one-way', style: { 'line-style': 'dashed', 'target-arrow-shape': 'vee' } },
    {
      selector: 'edge.picked',
      style: { 'underlay-color': route, 'underlay-opacity': 0.25, 'underlay-padding': 10 * pixel },
    },
    {
      selector: 'edge.drained',
      style: {
        ...stroke(warn, 2 * pixel, [5, 4]),
        'color': warn,
        'underlay-color': warn,
        'underlay-opacity': 0.22,
        'underlay-padding': 7 * pixel,
      },
    },
    { selector: 'edge.near, edge.adjacent', style: { 'line-color': route, 'z-index': 1 } },
    { selector: 'edge.routed', style: { ...stroke(route, 4.5 * pixel), 'z-index': 2 } },
    { selector: 'edge.alternate', style: stroke(themeValue('alternate'), 3.5 * pixel, [9, 5]) },
    { selector: 'edge.along', style: { 'target-arrow-shape': arrow } },
    { selector: 'edge.against', style: { 'source-arrow-shape': arrow } },
    { selector: 'edge.faded', style: { 'line-opacity': 0.3 } },
    { selector: 'edge.faded, edge.failed, edge.gone', style: { 'source-label': '', 'target-label': '' } },
    {
      selector: 'edge.failed, edge.gone',
      style: {
        ...stroke(bad, 3 * pixel, [3, 5]), 'label': 'data(label)', 'color': bad, 'font-weight': 600, 'z-index': 1,
      },
    },
    { selector: 'edge.gone', style: { width: 2 * pixel, label: figure, events: 'no' } },
  ];
}
