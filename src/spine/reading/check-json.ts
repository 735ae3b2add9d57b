type Fields = Record<string, unknown>;

/** The most images in a sequence. */
const MAX_FRAMES = 2 ** 14;

/** Refuses a JSON export that would make the runtime allocate without end, or that it would silently misread. */
export function checkJson(root: Fields): void {
  const bones = new Set<unknown>();
  for (const { name, parent } of listOf(root.bones, 'bones')) {
    if (parent && !bones.has(parent))
      throw new Error(`the bone "${name}" has the parent "${parent}", which is no earlier bone`);
    bones.add(name);
  }
  const slots = listOf(root.slots, 'slots').map(({ name }) => name);
  for (const skin of listOf(root.skins, 'skins')) {
    for (const slot of valuesOf(skin.attachments)) {
      for (const [name, attachment] of Object.entries(slot ?? {})) checkAttachment(name, attachment as Fields);
    }
  }
  for (const animation of valuesOf(root.animations)) {
    checkOrders(animation.drawOrder, slots);
    for (const folder of listOf(animation.drawOrderFolder, 'drawOrderFolder')) {
      checkOrders(folder.keys, listOf(folder.slots, 'slots'));
    }
  }
}

function checkAttachment(name: string, { sequence, vertices, vertexCount, uvs }: Fields): void {
  if (Number((sequence as Fields | undefined)?.count) > MAX_FRAMES)
    throw new Error(`the sequence of "${name}" is too long`);
  if (vertices === undefined) return;
  const numbers = listOf<number>(vertices, 'vertices');
  const count = uvs === undefined ? Number(vertexCount) : listOf(uvs, 'uvs').length / 2;
  if (numbers.length === 2 * count) return;
  // Each weighted vertex is a count of bones, then four numbers for each.
  let at = 0;
  let found = 0;
  for (; Number.isInteger(numbers[at]) && numbers[at] >= 0; found++) at += 1 + 4 * numbers[at];
  if (at !== numbers.length || found !== count) throw new Error(`the vertices of "${name}" do not match their count`);
}

function checkOrders(keys: unknown, slots: readonly unknown[]): void {
  for (const { offsets } of listOf(keys, 'drawOrder')) {
    let last = -1;
    for (const { slot, offset } of listOf(offsets, 'offsets')) {
      const index = slots.indexOf(slot);
      if (index <= last) throw new Error(`the slot "${slot}" of a draw order is unknown or out of sequence`);
      const place = index + Number(offset);
      if (!(place >= 0 && place < slots.length)) throw new Error(`a draw order moves the slot "${slot}" by ${offset}`);
      last = index;
    }
  }
}

function listOf<T = Fields>(value: unknown, name: string): T[] {
  if (value === undefined || value === null || Array.isArray(value)) return value ?? [];
  throw new Error(`"${name}" is not a list`);
}

function valuesOf(value: unknown): Fields[] {
  return Object.values(value ?? {});
}
