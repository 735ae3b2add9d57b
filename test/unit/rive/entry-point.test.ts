import { AssetError } from 'flamelet';
import { RiveFile } from 'flamelet/rive';
import { expect, test } from 'vitest';
import { buttonFile } from '../../support/rive-fixtures.js';

test('it imports in Node, where a load says that it needs a page', async () => {
  await expect(RiveFile.fromBytes(buttonFile())).rejects.toThrow('only in a page');
});

test('a foreign file is refused before the runtime is fetched', async () => {
  await expect(RiveFile.load('data:,FLARE')).rejects.toThrow('flamelet/flare');
  await expect(RiveFile.load('data:,GIF89a')).rejects.toThrow(AssetError);
});
