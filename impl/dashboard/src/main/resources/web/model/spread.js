// Distances in hops pile up the routers around a backbone's hubs. This spreads them over a screen by simulated
// annealing, so that each has room for its name, and links are short, seldom cross, and keep clear of other routers.

import { seededRandom } from './random.js';

/** @import { Point } from './layout.js' */

/** The room for a router and its name, in hops. */
const ROOM = { x: 0.68, y: 0.34 };
const AREA_PER_NODE = 0.5;
const ASPECT = 1.65;
/** A link that passes a router more closely seems to end at it. */
const CLEARANCE = 0.11;
const COST = { overlap: 30, crossing: 1, grazing: 2, length: 0.15 };
const HEAT = { first: 3, last: 0.1 };
const MOST_ROUNDS = 200;
/** Bounds the work: the rounds, times the pairs of parts that trying one move of each node compares. */
const BUDGET = 35_000_000;
/** No screen has room for more names. */
const MOST_NODES = 250;

/**
 * @param {Point[]} points around the origin
 * @param {number[][]} neighbours of each point
 * @returns {Point[]} the same points, unless they would crowd each other on a screen
 */
export function spread(points, neighbours) {
  const height = Math.sqrt(points.length * AREA_PER_NODE / ASPECT);
  const width = height * ASPECT;
  const [across, down] = /** @type {const} */ (['x', 'y']).map(axis =>
    2 * points.reduce((most, point) => Math.max(most, Math.abs(point[axis])), CLEARANCE));
  const fit = Math.min(width / across, height / down);
  const fitted = points.map(({ x, y }) => ({ x: x * fit, y: y * fit }));
  if (points.length > MOST_NODES || !fitted.some(a => fitted.some(b => a !== b && overlap(a, b) > 0.3))) {
    return points;
  }
  const places = points.map(({ x, y }) => ({ x: x * width / across, y: y * height / down }));
  anneal(places, neighbours, width, height);
  return places;
}

/**
 * @param {Point[]} points which are moved
 * @param {number[][]} neighbours
 * @param {number} width
 * @param {number} height
 */
function anneal(points, neighbours, width, height) {
  const random = seededRandom();
  const adjacent = neighbours.map(indexes => indexes.map(index => points[index]));
  const links = neighbours.flatMap((indexes, from) =>
    indexes.filter(to => to > from).map(to => ({ a: points[from], b: points[to] })));
  const work = (points.length + 2 * links.length) * (links.length + points.length);
  const rounds = Math.min(MOST_ROUNDS, BUDGET / work);
  /**
   * @param {number} value
   * @param {number} reach
   * @param {number} size
   */
  const near = (value, reach, size) => Math.max(-size / 2, Math.min(size / 2, value + reach * (2 * random() - 1)));
  for (let round = 0; round < rounds; round++) {
    const heat = HEAT.first * (HEAT.last / HEAT.first) ** (round / rounds);
    points.forEach((point, index) => {
      let cost = costOf(point, adjacent[index], points, links, Infinity);
      for (const reach of [width / 3, 1, 0.4, 0.15]) {
        const { x, y } = point;
        point.x = near(x, reach, width);
        point.y = near(y, reach, height);
        const limit = cost - heat * Math.log(random());
        const moved = costOf(point, adjacent[index], points, links, limit);
        if (moved < limit) {
          cost = moved;
        } else {
          Object.assign(point, { x, y });
        }
      }
    });
  }
}

/**
 * The part of the map's cost that depends on one point.
 * @param {Point} point
 * @param {Point[]} adjacent
 * @param {Point[]} points
 * @param {{ a: Point, b: Point }[]} links
 * @param {number} limit beyond which the exact cost does not matter
 */
function costOf(point, adjacent, points, links, limit) {
  let cost = 0;
  for (const other of points) {
    const depth = other === point ? 0 : overlap(point, other);
    cost += depth > 0 ? COST.overlap * (0.2 + depth) : 0;
  }
  for (const end of adjacent) {
    cost += COST.length * ((point.x - end.x) ** 2 + (point.y - end.y) ** 2);
  }
  if (cost < limit) {
    for (const { a, b } of links) {
      cost += COST.grazing * grazing(a, b, point);
    }
  }
  for (const end of adjacent) {
    if (cost >= limit) {
      break;
    }
    for (const other of points) {
      cost += COST.grazing * grazing(point, end, other);
    }
    for (const { a, b } of links) {
      if (side(point, end, a) * side(point, end, b) < 0 && side(a, b, point) * side(a, b, end) < 0) {
        cost += COST.crossing;
      }
    }
  }
  return cost;
}

/**
 * How deeply the rooms of two routers overlap: 1 if wholly, and 0 or less if not at all.
 * @param {Point} a
 * @param {Point} b
 */
const overlap = (a, b) => 1 - Math.max(Math.abs(a.x - b.x) / ROOM.x, Math.abs(a.y - b.y) / ROOM.y);

/**
 * The distance of a point from the line through a and b, times their distance, and signed by its side.
 * @param {Point} a
 * @param {Point} b
 * @param {Point} point
 */
const side = (a, b, point) => (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);

/**
 * How closely the link from a to b passes a point: 1 if through it, and 0 if clear of it or ending there.
 * @param {Point} a
 * @param {Point} b
 * @param {Point} point
 */
function grazing(a, b, point) {
  if ((a.x - point.x) * (b.x - point.x) + (a.y - point.y) * (b.y - point.y) >= 0) {
    return 0;
  }
  return Math.max(0, 1 - side(a, b, point) ** 2 / (((a.x - b.x) ** 2 + (a.y - b.y) ** 2) * CLEARANCE ** 2));
}
