// Where each thing is shown.

import { href } from '../url.js';

/**
 * @param {string} device
 * @param {string} [tab]
 */
export const routerPlace = (device, tab) => href(tab ? ['router', device, tab] : ['router', device]);

/**
 * @param {string} device
 * @param {string} name
 */
export const tunnelPlace = (device, name) => href(['tunnel', device, name]);

/**
 * @param {string} device
 * @param {string} tunnel
 */
export const diagnosisPlace = (device, tunnel) => href(['diagnosis', device, tunnel]);

/** @param {string} name of a maintenance window */
export const windowPlace = name => href(['window', name]);

/**
 * @param {string} device
 * @param {number} index
 */
export const pseudowirePlace = (device, index) => href(['pseudowire', device, index]);

/**
 * @param {string} device
 * @param {number} index
 */
export const rulePlace = (device, index) => href(['ftn-rule', device, index]);

/** @param {Yang.TedNode} node */
export const nodePlace = ({ id, device }) => device ? routerPlace(device) : href(['node', id]);

/** @param {string} id a TED link, in either direction */
export const linkPlace = id => href(['link', id]);
