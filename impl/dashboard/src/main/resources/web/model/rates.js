/** @import { TunnelRow } from './network.js' */

/** @typedef {{ seconds: number[], bitRates: (number | null)[] }} Series */

const SAMPLES_KEPT = 360;

/** @param {TunnelRow} tunnel */
const keyOf = tunnel => JSON.stringify([tunnel.device.name, tunnel.name]);

/** The tunnels' rates since the page was opened. The controller keeps only the latest. */
export class RateHistory {
  /** @type {Map<string, Series>} */
  #series = new Map();

  /**
   * Adds a sample for each tunnel whose router was read since the last one, and forgets tunnels that are gone.
   * @param {TunnelRow[]} tunnels
   */
  record(tunnels) {
    this.#series = new Map(tunnels.map(tunnel => {
      const series = this.of(tunnel);
      const seconds = Date.parse(tunnel.device['read-at'] ?? '') / 1000;
      if (seconds > (series.seconds.at(-1) ?? 0)) {
        const rate = tunnel.traffic?.['bit-rate'];
        series.seconds.push(seconds);
        series.bitRates.push(rate === undefined ? null : Number(rate));
        if (series.seconds.length > SAMPLES_KEPT) {
          series.seconds.shift();
          series.bitRates.shift();
        }
      }
      return [keyOf(tunnel), series];
    }));
  }

  /**
   * @param {TunnelRow} tunnel
   * @returns {Series}
   */
  of(tunnel) {
    return this.#series.get(keyOf(tunnel)) ?? { seconds: [], bitRates: [] };
  }
}
