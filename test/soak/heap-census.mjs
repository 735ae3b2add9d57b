/** Node types of a heap snapshot that no script made: compiled code and the browser's own records. */
const NOT_SCRIPT = ['code', 'native', 'synthetic'];

/**
 * The bytes of a page's live JavaScript objects, strings and closures, and of its array buffers, from a DevTools
 * session. The heap's own count of buffers is no use, since it includes strings that the browser holds.
 */
export async function takeCensus(devTools) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  devTools.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await devTools.send('HeapProfiler.takeHeapSnapshot');
  devTools.off('HeapProfiler.addHeapSnapshotChunk', collect);
  const { snapshot, nodes, strings } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field));
  const bytes = { objects: 0, buffers: 0 };
  for (let i = 0; i < nodes.length; i += fields.length) {
    if (!NOT_SCRIPT.includes(types[type][nodes[i + type]])) bytes.objects += nodes[i + size];
    if (strings[nodes[i + name]].endsWith('JSArrayBufferData')) bytes.buffers += nodes[i + size];
  }
  return bytes;
}
