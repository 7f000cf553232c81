// Puts each router's name on the side where it covers least, and leaves out names that have no room.

/** @import { Point } from '../model/layout.js' */

/** @typedef {Point & { width: number, height: number }} Box by its centre, in pixels */
/** @typedef {keyof typeof SIDES} Side */

/** In order of preference. */
export const SIDES = { bottom: [0, 1], top: [0, -1], right: [1, 0], left: [-1, 0] };
export const LABEL_GAP = 2;

/**
 * @param {Box} a
 * @param {Box} b
 */
const overlaps = (a, b) => 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

/**
 * @param {Box} box
 * @param {Point[]} line its two ends
 */
function isCrossed(box, [a, b]) {
  const { x, y, width, height } = box;
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  return 2 * Math.abs(dx * (y - a.y) - dy * (x - a.x)) < Math.abs(dx) * height + Math.abs(dy) * width
    && overlaps(box, { x: a.x + dx / 2, y: a.y + dy / 2, width: Math.abs(dx), height: Math.abs(dy) });
}

/**
 * @param {{ mark: Box, label?: { width: number, height: number } }[]} nodes the most important first
 * @param {Point[][]} lines the links
 * @returns {(Side | undefined)[]} the side of each node's label
 */
export function placeLabels(nodes, lines) {
  const choices = nodes.map(({ mark, label }) => !label ? [] : Object.entries(SIDES)
    .map(([side, [right, down]]) => ({
      ...label,
      side: /** @type {Side} */ (side),
      x: mark.x + right * ((mark.width + label.width) / 2 + LABEL_GAP),
      y: mark.y + down * ((mark.height + label.height) / 2 + LABEL_GAP),
    }))
    .filter(box => !nodes.some(other => overlaps(box, other.mark)))
    .map(box => ({ ...box, crossings: lines.filter(line => isCrossed(box, line)).length }))
    .sort((a, b) => a.crossings - b.crossings));
  /** @type {(Box & { side: Side } | undefined)[]} */
  const placed = [];
  /**
   * @param {number} index
   * @param {Box} box
   */
  const isFree = (index, box) => !placed.some((other, at) => other && at !== index && overlaps(box, other));
  // All start below their routers, where the layout leaves room, so that no label takes another's only place
  choices.forEach((boxes, index) => placed[index] = boxes.find(box => box.side === 'bottom' && isFree(index, box)));
  for (let pass = 0; pass < 2; pass++) {
    choices.forEach((boxes, index) => placed[index] = boxes.find(box => isFree(index, box)));
  }
  return placed.map(box => box?.side);
}
