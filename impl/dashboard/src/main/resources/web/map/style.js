import { BANDS } from '../model/spans.js';
import { themeValue } from '../ui/theme.js';

/** @import { Css, NodeSingular, StylesheetJson } from 'cytoscape' */

/** How long a link must be on the screen, in pixels, to leave room for labels. */
const LABELS_FROM = 60;
const LETTER_WIDTH = 7.8;

/** @param {number} letters */
const plateWidth = letters => letters * LETTER_WIDTH + 20;

/**
 * @typedef {object} Scale
 * @property {number} zoom
 * @property {number} hop the length of a link at zoom 1
 * @property {number} letters the length of a typical name
 */

/**
 * The map's style. Marks keep a readable size on the screen whatever the zoom, and every state differs in width,
 * shape or text as well as in colour.
 * @param {Scale} scale
 * @returns {StylesheetJson}
 */
export function mapStyle({ zoom, hop, letters }) {
  const pixel = 1 / zoom;
  const unit = pixel * Math.min(1, Math.max(0.25, zoom));
  const labelled = hop * zoom >= LABELS_FROM;
  const roomy = hop * zoom >= 1.5 * plateWidth(letters) + LABELS_FROM / 2;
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
    ...nodeStyle(pixel, unit, labelled),
    plateStyle(pixel, roomy ? 'node[!segment]' : 'node.picked, node.failed, node.pointed'),
    ...edgeStyle(pixel, unit, roomy ? hop : undefined),
  ];
}

/**
 * Routers as dots.
 * @param {number} pixel one pixel of the screen
 * @param {number} unit the same, but smaller on a crowded map
 * @param {boolean} labelled
 * @returns {StylesheetJson}
 */
function nodeStyle(pixel, unit, labelled) {
  const [text, muted, surface, bad, route] = ['text', 'muted', 'surface', 'bad', 'route'].map(themeValue);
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
        'width': 16 * unit,
        'height': 16 * unit,
        'background-color': themeValue('node'),
        'border-color': surface,
        'border-width': 1.5 * unit,
        'label': labelled ? 'data(label)' : '',
        'color': text,
        'font-size': 11 * pixel,
        'text-valign': 'bottom',
        'text-margin-y': 4 * pixel,
      },
    },
    { selector: 'node[?segment]', style: { shape: 'rectangle', width: 30 * unit, height: 8 * unit } },
    { selector: 'node.routed, node.picked', style: { 'background-color': route, 'width': stop, 'height': stop } },
    { selector: 'node.troubled, node.silent', style: { shape: 'diamond', width: diamond, height: diamond } },
    { selector: 'node.troubled, node.failed', style: { 'background-color': bad } },
    { selector: 'node.unmanaged', style: hollow(surface, muted) },
    { selector: 'node.silent', style: hollow(surface, bad) },
    { selector: 'node.picked', style: { 'outline-color': route, 'outline-width': 4 * pixel, 'outline-opacity': 0.3 } },
    { selector: 'node.faded', style: { 'background-color': themeValue('faded') } },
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
  return {
    selector,
    style: {
      'shape': 'round-rectangle',
      'corner-radius': `${7 * pixel}px`,
      'width': (/** @type {NodeSingular} */ node) => plateWidth(node.data('label').length) * pixel,
      'height': 28 * pixel,
      'label': 'data(label)',
      'color': (/** @type {NodeSingular} */ node) =>
        node.hasClass('silent') ? bad : node.hasClass('unmanaged') ? muted : surface,
      'font-size': 13 * pixel,
      'font-weight': 600,
      'text-valign': 'center',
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
  const [muted, bad, route] = ['muted', 'bad', 'route'].map(themeValue);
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
        'color': muted,
        'font-size': 11 * pixel,
        'source-label': figure,
        'source-text-offset': (hop ?? 0) / 4,
        'target-text-offset': (hop ?? 0) / 4,
        'text-events': 'yes',
      },
    },
    { selector: 'edge.back', style: { 'source-label': '', 'target-label': figure } },
    ...BANDS.map((_, band) =>
      ({ selector: `edge.band-${band}`, style: stroke(themeValue(`band-${band}`), (2 + 1.5 * band) * girth) })),
    { selector: 'edge.unknown', style: stroke(muted, pixel, [2, 3]) },
    { selector: 'edge.one-way', style: { 'line-style': 'dashed', 'target-arrow-shape': 'vee' } },
    {
      selector: 'edge.picked',
      style: { 'underlay-color': route, 'underlay-opacity': 0.25, 'underlay-padding': 10 * pixel },
    },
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
