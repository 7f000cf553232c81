// What the nodes of the TED are called. Host names come from routers, so one may repeat or imitate another name.

/** @param {string} text */
export const isAddress = text => /^(\d+(\.\d+){3}|[\da-f.]*:[\da-f:.]+)$/i.test(text);

/**
 * @param {Yang.TedNode[]} nodes
 * @param {(node: Yang.TedNode) => (string | undefined)[]} namesOf
 * @returns {Map<string, Yang.TedNode | undefined>} the node of each name, and none for a name that several have
 */
function indexed(nodes, namesOf) {
  const index = new Map();
  for (const node of nodes) {
    new Set(namesOf(node)).forEach(name => name && index.set(name, index.has(name) ? undefined : node));
  }
  return index;
}

/**
 * @param {Yang.TedNode[]} nodes
 * @param {Map<string, unknown>} devices the inventory
 * @returns {{ labels: Map<string, string>, aliases: Map<string, Yang.TedNode | undefined> }} what to show for each
 *   node's ID, and the node of every other name
 */
export function nameNodes(nodes, devices) {
  const assigned = new Map([
    ...indexed(nodes, node => node['interface-address'] ?? []),
    ...indexed(nodes, node => [node['system-id']]),
    ...indexed(nodes, node => [node['router-address']]),
    ...indexed(nodes, node => [node.device]),
    ...indexed(nodes, node => [node.id]),
  ]);
  const hosts = indexed(nodes, ({ name }) => [name && !isAddress(name) && !devices.has(name) ? name : undefined]);
  /** @param {Yang.TedNode} node */
  const ownLabel = ({ id, name, device }) =>
    device ?? (!name ? id : hosts.get(name) && !assigned.has(name) ? name : `${name} (${id})`);
  /**
   * An IS-IS segment is named after its designated router.
   * @param {Yang.TedNode} node
   */
  const labelOf = node => node.kind !== 'segment' ? ownLabel(node)
    : node.id.replace(/[\da-f]{4}(\.[\da-f]{4}){2}/, system => ownLabel(assigned.get(system) ?? { id: system }));
  const labels = new Map(nodes.map(node => [node.id, labelOf(node)]));
  return { labels, aliases: new Map([...hosts, ...indexed(nodes, node => [labels.get(node.id)]), ...assigned]) };
}
