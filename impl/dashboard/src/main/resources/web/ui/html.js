export { html, nothing, render } from '../lib/lit-html/lit-html.js';
export { keyed } from '../lib/lit-html/directives/keyed.js';

/**
 * What a template can show. Strings always become text, never markup.
 * @typedef {import('../lib/lit-html/lit-html.js').TemplateResult | string | number | symbol | Node | undefined} Piece
 * @typedef {Piece | Piece[] | Piece[][]} Content
 */
