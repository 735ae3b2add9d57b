/** Node types of a heap snapshot that no script made: compiled code and the browser's own records. */
const NOT_SCRIPT = ['code', 'native', 'synthetic'];

/** The bytes of a page's live JavaScript objects, strings and closures, from a DevTools session. */
export async function liveObjectBytes(devTools) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  devTools.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await devTools.send('HeapProfiler.takeHeapSnapshot');
  devTools.off('HeapProfiler.addHeapSnapshotChunk', collect);
  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [type, size] = ['type', 'self_size'].map((name) => fields.indexOf(name));
  let bytes = 0;
  for (let i = 0; i < nodes.length; i += fields.length) {
    if (!NOT_SCRIPT.includes(types[type][nodes[i + type]])) bytes += nodes[i + size];
  }
  return bytes;
}
