import cytoscape from '../lib/cytoscape/dist/cytoscape.esm.min.mjs';
import { layOut } from '../model/layout.js';
import { onThemeChange, themeValue } from '../ui/theme.js';
import { placeLabels } from './labels.js';
import { NAME_SIZE, mapStyle } from './style.js';

/** @import { NodeSingular } from 'cytoscape' */
/** @import { Point } from '../model/layout.js' */
/** @import { MapElement } from './elements.js' */

/** @typedef {{ onNode: (id: string) => void, onLink: (id: string) => void }} Clicks */

/** The length of a link at zoom 1, in pixels. */
const HOP = 100;
const PADDING = 36;
/** Further out, names would hide the links. */
const NAMES_FROM_ZOOM = 0.45;
const SEGMENT_NAMES_FROM_ZOOM = 1.3;
const CLOSEST_FIT = 2.5;
/** Larger maps move to what a page marks. Smaller ones stay still, as all of them can be read at once. */
const FOLLOW_FROM_NODES = 60;
const PAN_STEP = 80;
const ZOOM_STEP = 1.4;
const RESTYLE_MS = 80;

/** The drawing itself. Pages share one, so that the view and dragged routers stay from page to page. */
export class MapCanvas {
  /** Cytoscape.js destroys itself when its container loses its parent, so pages move this parent instead. */
  element = Object.assign(document.createElement('div'), { className: 'canvas' });
  /** @type {Clicks | undefined} */
  clicks;

  #cy;
  /** @type {Map<string, Point>} */
  #positions = new Map();
  /** The pairs of neighbours that the positions were made for. */
  #placed = new Set();
  /** @type {Map<string, string>} what was last drawn of each element */
  #drawn = new Map();
  #ruler = document.createElement('canvas').getContext('2d');
  #letters = 0;
  #followed = '';
  #movedByUser = false;
  #clicked = false;
  #restyleTimer = 0;

  constructor() {
    const container = this.element.appendChild(document.createElement('div'));
    this.#cy = cytoscape({
      container,
      layout: { name: 'preset', fit: false },
      minZoom: 0.02,
      maxZoom: 6,
      autounselectify: true,
      boxSelectionEnabled: false,
    });
    this.#cy.on('tap', 'node', ({ target }) => this.clicks?.onNode(target.data('key')));
    this.#cy.on('tap', 'edge', ({ target }) => this.clicks?.onLink(target.data('key')));
    this.#cy.on('tap', '*', () => this.#clicked = true);
    this.#cy.on('mouseover mouseout', '*', ({ target, type }) => {
      target.toggleClass('pointed', type === 'mouseover');
      target.connectedEdges().toggleClass('near', type === 'mouseover');
      container.classList.toggle('pointing', type === 'mouseover');
    });
    this.#cy.on('dragpan scrollzoom pinchzoom', () => this.#movedByUser = true);
    this.#cy.on('dragfree', () => this.#placeNames());
    this.#cy.on('zoom', () => {
      clearTimeout(this.#restyleTimer);
      this.#restyleTimer = window.setTimeout(() => this.#restyle(), RESTYLE_MS);
    });
    onThemeChange(() => this.#restyle());
    new ResizeObserver(() => {
      this.#clicked = false;
      this.#cy.resize();
      this.#keepInView();
    }).observe(this.element);
  }

  /**
   * Changes only what differs from the last call.
   * @param {{ nodes: MapElement[], edges: MapElement[] }} elements
   */
  show({ nodes, edges }) {
    const moved = this.#place(nodes, edges);
    this.#letters = nodes.map(({ data }) => data.label.length).sort((a, b) => a - b)[nodes.length >> 1] ?? 0;
    const drawn = new Map([...nodes, ...edges].map(({ data, classes }) => [data.id, `${classes}|${data.label}`]));
    this.#cy.batch(() => {
      this.#cy.elements().filter(element => moved || !drawn.has(element.id())).remove();
      for (const { data, classes } of [...nodes, ...edges]) {
        const element = this.#cy.getElementById(data.id);
        if (element.empty()) {
          this.#cy.add({ data, classes, position: this.#positions.get(data.id) });
        } else if (this.#drawn.get(data.id) !== drawn.get(data.id)) {
          element.data('label', data.label).classes(classes);
        }
      }
    });
    if (moved || nodes.some(({ data }) => this.#drawn.get(data.id) !== drawn.get(data.id))) {
      this.#placeNames();
    }
    this.#drawn = drawn;

    const followed = this.#marked().map(element => element.id()).join();
    if (followed !== this.#followed) {
      this.#followed = followed;
      // What was just clicked is in view, and the next click may be meant for something far from it
      this.#clicked &&= followed !== '' && this.#cy.$('.routed').empty();
      this.#movedByUser = this.#clicked;
      this.#keepInView();
    } else if (moved) {
      this.#keepInView();
    }
  }

  /**
   * Makes this map move, zoom and have its routers dragged whenever another does.
   * @param {MapCanvas} other which is always shown the same network
   */
  mirror(other) {
    other.#cy.on('viewport', () => {
      const view = { zoom: other.#cy.zoom(), pan: { ...other.#cy.pan() } };
      if (JSON.stringify(view) !== JSON.stringify({ zoom: this.#cy.zoom(), pan: this.#cy.pan() })) {
        this.#movedByUser = other.#movedByUser;
        this.#cy.viewport(view);
      }
    });
    other.#cy.on('dragpan scrollzoom pinchzoom', () => this.#movedByUser = true);
    other.#cy.on('drag', 'node', ({ target }) => this.#cy.getElementById(target.id()).position(target.position()));
    other.#cy.on('dragfree', () => this.#placeNames());
  }

  /** Shows the whole network. */
  fit() {
    this.#movedByUser = this.#followed !== '';
    this.#frame(this.#cy.nodes());
  }

  /** @param {number} steps inwards */
  zoom(steps) {
    this.#movedByUser = true;
    const renderedPosition = { x: this.#cy.width() / 2, y: this.#cy.height() / 2 };
    this.#cy.zoom({ level: this.#cy.zoom() * ZOOM_STEP ** steps, renderedPosition });
  }

  /**
   * @param {number} right in steps
   * @param {number} down
   */
  pan(right, down) {
    this.#movedByUser = true;
    this.#cy.panBy({ x: -right * PAN_STEP, y: -down * PAN_STEP });
  }

  /**
   * Lays the map out anew only when it grows: a failure must not rearrange what the operator is looking at.
   * @param {MapElement[]} nodes
   * @param {MapElement[]} edges
   */
  #place(nodes, edges) {
    const ends = edges.map(({ data }) => /** @type {[string, string]} */ ([data.source, data.target].sort()));
    if (nodes.every(({ data }) => this.#positions.has(data.id)) && ends.every(pair => this.#placed.has(pair.join()))) {
      return false;
    }
    const points = [...layOut(nodes.map(({ data }) => data.id), ends)];
    this.#positions = new Map(points.map(([id, { x, y }]) => [id, { x: x * HOP, y: y * HOP }]));
    this.#placed = new Set(ends.map(pair => pair.join()));
    return true;
  }

  #marked() {
    const marks = this.#cy.$(this.#positions.size < FOLLOW_FROM_NODES ? '.none' : '.routed, .picked, .failed');
    return marks.nodes().union(marks.edges().connectedNodes());
  }

  #keepInView() {
    if (!this.#movedByUser) {
      const marked = this.#marked();
      this.#frame(marked.empty() ? this.#cy.nodes() : marked.closedNeighborhood().closedNeighborhood().nodes());
    }
  }

  /**
   * Fits by positions alone, since the sizes of marks and labels follow from the zoom.
   * @param {import('cytoscape').NodeCollection} nodes
   */
  #frame(nodes) {
    const [width, height] = [this.element.clientWidth, this.element.clientHeight];
    if (nodes.empty() || !width) {
      return;
    }
    const [[left, right], [top, bottom]] = /** @type {const} */ (['x', 'y']).map(axis =>
      [nodes.min(node => node.position(axis)).value, nodes.max(node => node.position(axis)).value]);
    const zoom = Math.max(this.#cy.minZoom(),
      Math.min(CLOSEST_FIT, (width - 3 * PADDING) / (right - left), (height - 2 * PADDING) / (bottom - top)));
    const pan = { x: (width - zoom * (left + right)) / 2, y: (height - zoom * (top + bottom)) / 2 };
    this.#cy.viewport({ zoom, pan });
    this.#restyle();
  }

  #restyle() {
    clearTimeout(this.#restyleTimer);
    const large = this.#positions.size >= FOLLOW_FROM_NODES;
    this.#cy.style(mapStyle({ zoom: this.#cy.zoom(), hop: HOP, letters: this.#letters, large }));
    this.#placeNames();
  }

  /** Names that lack room are left out: those on a route, in trouble or in the inventory last. */
  #placeNames() {
    const ruler = this.#ruler;
    if (!ruler) {
      return;
    }
    ruler.font = `${NAME_SIZE}px ${themeValue('font')}`;
    /** @param {NodeSingular} node */
    const rank = node => node.data('segment') ? 3 : node.is('.routed, .troubled, .silent') ? 0
      : node.hasClass('unmanaged') ? 2 : 1;
    /** @param {NodeSingular} node */
    const isNamedBeside = node => node.data('segment') ? this.#cy.zoom() >= SEGMENT_NAMES_FROM_ZOOM
      : node.style('shape') !== 'round-rectangle';
    const nodes = this.#cy.nodes().toArray().sort((a, b) => rank(a) - rank(b) || b.degree() - a.degree());
    const lines = () => this.#cy.edges().not('.faded').edges()
      .map(edge => [edge.source(), edge.target()].map(end => end.renderedPosition()));
    const sides = this.#cy.zoom() < NAMES_FROM_ZOOM ? [] : placeLabels(nodes.map(node => ({
      mark: { ...node.renderedPosition(), width: node.renderedOuterWidth(), height: node.renderedOuterHeight() },
      label: !isNamedBeside(node) ? undefined
        : { width: ruler.measureText(node.data('label')).width + 3, height: NAME_SIZE + 1 },
    })), lines());
    this.#cy.batch(() => nodes.forEach((node, index) => {
      if (node.data('side') !== sides[index]) {
        node.data({ side: sides[index] });
      }
    }));
  }
}
