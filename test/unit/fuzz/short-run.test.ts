import { expect, test } from 'vitest';
import { mutate } from '../../fuzz/mutate.js';
import { tryInput } from '../../fuzz/try-input.js';

const INPUTS = 1000;

for (const [path, load] of Object.entries(import.meta.glob('../../fuzz/targets/*.ts'))) {
  test(`damaged files load or give an AssetError: ${path.split('/').pop()}`, async () => {
    const { default: target } = await load();
    for (const seed of target.seeds) await target.parse(new Uint8Array(Buffer.from(seed)));
    let loaded = 0;
    for (let index = 0; index < INPUTS; index++) {
      try {
        if (await tryInput(target, mutate(target.seeds, index))) loaded++;
      } catch (cause) {
        throw new Error(`Input ${index} failed. Repeat it with npm run fuzz -- --from ${index}`, { cause });
      }
    }
    // Both outcomes occur, so the damage is neither harmless nor always caught at the door.
    expect(loaded).toBeGreaterThan(0);
    expect(loaded).toBeLessThan(INPUTS);
  });
}
