import { FlareFile } from 'flamelet/flare';
import { expect, onTestFinished, test, vi } from 'vitest';
import { png, serveFiles } from '../../support/file-server.js';
import { flareDocument } from '../../support/flare-parts.mjs';
import { toJson } from '../../support/flare-writer.js';

test('an image that was renamed with its file is found, and resolve can say where it is', async () => {
  // Node has no decoder, and without one the images are not fetched.
  vi.stubGlobal('createImageBitmap', async () => ({ width: 1, height: 1, close() {} }));
  onTestFinished(() => void vi.unstubAllGlobals());
  const file = toJson(flareDocument([], [], { atlases: { isOOB: true, data: ['old.png'] } }));
  const { base, requests } = await serveFiles({ 'hero.flr': file, 'hero.png': png(1, 1), 'lone.flr': file });
  await FlareFile.load(`${base}hero.flr`);
  await FlareFile.load(`${base}lone.flr`, { resolve: (name) => (name === 'old.png' ? `${base}hero.png` : undefined) });
  expect(requests).toEqual(['hero.flr', 'old.png', 'hero.png', 'lone.flr', 'hero.png']);
  await expect(FlareFile.load(`${base}lone.flr`)).rejects.toThrow(/lone\.flr: its image failed.*old\.png: not found/);
});
