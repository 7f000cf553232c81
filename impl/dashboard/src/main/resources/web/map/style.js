import { BANDS } from '../model/spans.js';
import { themeValue } from '../ui/theme.js';

/** @import { Css, StylesheetJson } from 'cytoscape' */

/** Below this zoom there is no room for labels, but for those of what stands out. */
const LABELS_FROM = 0.55;

/**
 * The map's style. Marks keep a readable size on the screen whatever the zoom, and every state differs in width,
 * shape or text as well as in colour.
 * @param {number} zoom
 * @returns {StylesheetJson}
 */
export function mapStyle(zoom) {
  const pixel = 1 / zoom;
  const crowded = zoom < LABELS_FROM;
  const unit = pixel * Math.min(1, Math.max(0.3, zoom * 1.1));
  const [text, muted, surface, bad, route] = ['text', 'muted', 'surface', 'bad', 'route'].map(themeValue);
  /**
   * @param {number} diameter
   * @returns {Css.Node}
   */
  const sized = diameter => ({ width: diameter, height: diameter });
  /**
   * @param {string} colour
   * @returns {Css.Edge}
   */
  const coloured = colour => ({ 'line-color': colour, 'target-arrow-color': colour, 'source-arrow-color': colour });
  /** @type {Css.Node & Css.Edge} */
  const plate = {
    'font-family': themeValue('font'),
    'label': crowded ? '' : 'data(label)',
    'text-background-color': surface,
    'text-background-opacity': 0.92,
    'text-background-padding': `${2 * pixel}px`,
    'text-background-shape': 'roundrectangle',
  };
  return [
    {
      selector: 'node',
      style: {
        ...plate,
        ...sized(22 * unit),
        'background-color': themeValue('node'),
        'border-color': surface,
        'border-width': 3 * unit,
        'color': text,
        'font-size': 13 * pixel,
        'font-weight': 'bold',
        'text-valign': 'bottom',
        'text-margin-y': 5 * pixel,
      },
    },
    { selector: 'node.segment', style: { 'shape': 'rectangle', 'height': 10 * unit, 'font-weight': 'normal' } },
    { selector: 'node.unmanaged', style: { 'background-color': surface, 'border-color': muted, 'color': muted } },
    { selector: 'node.routed', style: { 'background-color': route } },
    { selector: 'node.troubled, node.silent', style: sized(Math.max(30 * unit, 14 * pixel)) },
    { selector: 'node.troubled', style: { 'shape': 'diamond', 'background-color': bad } },
    {
      selector: 'node.silent',
      style: { 'shape': 'diamond', 'background-color': surface, 'border-color': bad, 'color': bad },
    },
    {
      selector: 'node.picked, node.failed',
      style: { ...sized(24 * pixel), 'label': 'data(label)', 'z-index': 2 },
    },
    { selector: 'node.picked', style: { 'outline-color': route, 'outline-width': 3 * pixel } },
    { selector: 'node.failed', style: { 'shape': 'octagon', 'background-color': bad, 'color': bad } },
    {
      selector: 'edge',
      style: { ...plate, 'curve-style': 'bezier', 'color': muted, 'font-size': 11 * pixel, 'text-events': 'yes' },
    },
    ...BANDS.map((_, band) => ({
      selector: `edge.band-${band}`,
      style: { ...coloured(themeValue(`band-${band}`)), width: Math.max(pixel, (2 + 1.5 * band) * unit) },
    })),
    { selector: 'edge.unknown', style: { ...coloured(muted), 'width': 1.5 * pixel, 'line-style': 'dotted' } },
    { selector: 'edge.one-way', style: { 'line-style': 'dashed', 'target-arrow-shape': 'vee' } },
    {
      selector: 'edge.picked',
      style: { 'underlay-color': route, 'underlay-opacity': 0.25, 'underlay-padding': 10 * pixel, 'z-index': 1 },
    },
    { selector: 'edge.routed', style: { ...coloured(route), 'width': 4.5 * pixel, 'z-index': 2 } },
    {
      selector: 'edge.alternate',
      style: {
        ...coloured(themeValue('alternate')),
        'width': 3.5 * pixel,
        'line-style': 'dashed',
        'line-dash-pattern': [9 * pixel, 5 * pixel],
      },
    },
    { selector: 'edge.along', style: { 'target-arrow-shape': crowded ? 'none' : 'triangle' } },
    { selector: 'edge.against', style: { 'source-arrow-shape': crowded ? 'none' : 'triangle' } },
    {
      selector: 'edge.failed',
      style: {
        ...coloured(bad),
        'width': 3 * pixel,
        'line-style': 'dashed',
        'line-dash-pattern': [3 * pixel, 5 * pixel],
        'label': 'data(label)',
        'color': bad,
        'font-weight': 'bold',
        'z-index': 3,
      },
    },
    { selector: 'edge.faded', style: { 'line-opacity': 0.3, 'label': '' } },
    { selector: 'node.faded', style: { 'background-opacity': 0.45, 'color': muted, 'font-weight': 'normal' } },
    { selector: '.pointed', style: { 'label': 'data(label)', 'z-index': 4 } },
  ];
}
