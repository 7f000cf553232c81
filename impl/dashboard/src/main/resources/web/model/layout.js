// Places nodes so that their distances on the map follow their distances in hops: stress minimisation by stochastic
// gradient descent. Unlike Cytoscape's force layouts, it gives everyone the same map of the same network every time.

import { seededRandom } from './random.js';
import { spread } from './spread.js';

/** @typedef {{ x: number, y: number }} Point */

const ROUNDS = 24;
/** Bounds the work: beyond about 770 nodes, distances are kept only to a sample of them. */
const PAIR_BUDGET = 600_000;
const FINAL_STEP = 0.05;

/**
 * @param {string[]} nodeIds
 * @param {[string, string][]} edges
 * @returns {Map<string, Point>} in units of one hop, with the longest extent horizontal
 */
export function layOut(nodeIds, edges) {
  const ids = nodeIds.toSorted();
  const random = seededRandom();
  const neighbours = neighboursOf(ids, edges);
  const pairs = pairsToKeep(neighbours, random);
  const points = ids.map(() => ({ x: random(), y: random() }));
  const firstStep = pairs.hops.reduce((a, b) => Math.max(a, b), 1) ** 2;
  for (let round = 0; round < ROUNDS; round++) {
    const step = firstStep * (FINAL_STEP / firstStep) ** (round / (ROUNDS - 1));
    pairs.hops.forEach((hops, pair) =>
      relax(points[pairs.from[pair]], points[pairs.to[pair]], hops, Math.min(1, step / (hops * hops))));
  }
  const places = spread(levelled(points), neighbours);
  return new Map(ids.map((id, index) => [id, places[index]]));
}

/**
 * @param {string[]} ids
 * @param {[string, string][]} edges
 */
function neighboursOf(ids, edges) {
  const indexes = new Map(ids.map((id, index) => [id, index]));
  const neighbours = ids.map(() => /** @type {Set<number>} */ (new Set()));
  for (const [a, b] of edges.map(ends => ends.map(id => indexes.get(id)))) {
    if (a !== undefined && b !== undefined && a !== b) {
      neighbours[a].add(b);
      neighbours[b].add(a);
    }
  }
  return neighbours.map(set => [...set].sort((a, b) => a - b));
}

/**
 * The distances to keep, shuffled. They are kept as columns, so that each round reads memory in order.
 * @param {number[][]} neighbours
 * @param {() => number} random
 */
function pairsToKeep(neighbours, random) {
  const stride = Math.ceil(neighbours.length ** 2 / PAIR_BUDGET);
  /** @type {Record<'from' | 'to' | 'hops', number[]>} */
  const pairs = { from: [], to: [], hops: [] };
  /**
   * @param {number} from
   * @param {number} to
   * @param {number} hops
   */
  const keep = (from, to, hops) => {
    const place = Math.floor(random() * (pairs.hops.length + 1));
    insert(pairs.from, place, from);
    insert(pairs.to, place, to);
    insert(pairs.hops, place, hops);
  };
  neighbours.forEach((adjacent, from) => {
    if (from % stride === 0) {
      const distances = hopsFrom(from, neighbours);
      const farthest = distances.reduce((a, b) => Math.max(a, b));
      distances.forEach((hops, to) => {
        if (to > from || to % stride !== 0) {
          // What cannot be reached is kept just beyond what can
          keep(from, to, hops < 0 ? farthest + 1 : hops);
        }
      });
    } else {
      adjacent.filter(to => to > from).forEach(to => keep(from, to, 1));
    }
  });
  return pairs;
}

/**
 * Puts a value in a place, and what was there at the end.
 * @param {number[]} column
 * @param {number} place
 * @param {number} value
 */
function insert(column, place, value) {
  column.push(column[place] ?? value);
  column[place] = value;
}

/**
 * @param {number} start
 * @param {number[][]} neighbours
 */
function hopsFrom(start, neighbours) {
  const hops = new Int32Array(neighbours.length).fill(-1);
  hops[start] = 0;
  const queue = [start];
  for (const node of queue) {
    for (const next of neighbours[node]) {
      if (hops[next] < 0) {
        hops[next] = hops[node] + 1;
        queue.push(next);
      }
    }
  }
  return hops;
}

/**
 * Moves two points part of the way to a distance.
 * @param {Point} a
 * @param {Point} b
 * @param {number} distance
 * @param {number} part
 */
function relax(a, b, distance, part) {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  const length = Math.sqrt(dx * dx + dy * dy) || 1;
  const move = part * (length - distance) / (2 * length);
  a.x -= move * dx;
  a.y -= move * dy;
  b.x += move * dx;
  b.y += move * dy;
}

/**
 * Centres the points, and turns their principal axis horizontal to suit a wide screen.
 * @param {Point[]} points
 */
function levelled(points) {
  /** @param {(point: Point) => number} value */
  const mean = value => points.reduce((sum, point) => sum + value(point), 0) / points.length;
  const cx = mean(point => point.x);
  const cy = mean(point => point.y);
  const angle = Math.atan2(2 * mean(({ x, y }) => (x - cx) * (y - cy)),
    mean(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2)) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map(({ x, y }) => ({ x: (x - cx) * cos + (y - cy) * sin, y: (y - cy) * cos - (x - cx) * sin }));
}
