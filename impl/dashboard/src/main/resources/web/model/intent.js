/** @typedef {{ kind: string, name: string, state: string, reason?: string }} IntentItem */

/**
 * All items of a router's intent with their status, in the order in which they are created.
 * @param {Yang.DeviceIntent | undefined} intent
 * @returns {IntentItem[]}
 */
export function intentItems(intent) {
  if (!intent) {
    return [];
  }
  /**
   * @param {string} kind
   * @param {string} name
   * @param {Yang.Item} item
   */
  const entry = (kind, name, { status }) => ({ kind, name, state: status?.state ?? 'pending', reason: status?.reason });
  /**
   * @param {string} kind
   * @param {Yang.NamedItem[]} [items]
   */
  const named = (kind, items = []) => items.map(item => entry(kind, item.name, item));
  return [
    ...named('Admin group', intent['admin-group']),
    ...named('TE link', intent['te-link']),
    ...named('Tunnel', intent.tunnel),
    ...named('Pseudowire', intent.pseudowire),
    ...(intent['pw-binding'] ?? []).map(item => entry('Binding', item.pseudowire, item)),
    ...named('FTN rule', intent['ftn-rule']),
    ...(intent['ftn-map'] ?? []).map(item => entry('FTN map', item.interface, item)),
    ...intent.notifications ? [entry('Notifications', 'switches', intent.notifications)] : [],
  ];
}
