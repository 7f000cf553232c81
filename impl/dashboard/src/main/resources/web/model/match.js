/** IP protocols that people know by name. */
export const PROTOCOLS = new Map([['icmp', 1], ['tcp', 6], ['udp', 17], ['gre', 47], ['esp', 50], ['icmpv6', 58],
  ['sctp', 132]]);

/** @param {Yang.Range<string | number> | undefined} range */
function rangeText(range) {
  return range && (range.min === range.max ? range.min : `${range.min ?? ''}–${range.max ?? ''}`);
}

/**
 * What an FTN rule matches, as in `udp to 203.0.113.0/24 port 5060`.
 * @param {Yang.PacketMatch} match
 */
export function matchText(match) {
  /**
   * @param {string} word
   * @param {string | number | undefined} value
   */
  const term = (word, value) => value === undefined ? [] : [`${word} ${value}`];
  /**
   * @param {string} word
   * @param {'source' | 'destination'} end
   */
  const side = (word, end) => {
    const port = term('port', rangeText(match[`${end}-port`]));
    return [...term(word, match[end] ?? rangeText(match[`${end}-range`]) ?? (port.length ? 'any' : undefined)),
      ...port];
  };
  const protocol = [...PROTOCOLS].find(([, number]) => number === match.protocol)?.[0];
  return [
    ...protocol ? [protocol] : term('protocol', match.protocol),
    ...side('from', 'source'),
    ...side('to', 'destination'),
    ...term('DSCP', match.dscp),
    ...term('EXP', match.exp),
  ].join(' ') || 'every packet';
}
