import { AssetError, Font } from 'flamelet';
import { expect, test, vi } from 'vitest';
import { loadOnce } from '../../../src/assets/load-once.js';
import { fontBytes } from './fonts.js';

test('callers share one import, and one that failed is made again', async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('module');
  const get = loadOnce(load);
  expect(load).not.toHaveBeenCalled();
  expect((await Promise.allSettled([get(), get()])).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect([...(await Promise.all([get(), get()])), await get()]).toEqual(['module', 'module', 'module']);
  expect(load).toHaveBeenCalledTimes(2);
});

test('a decoder that does not arrive is named, not blamed on the font, and is asked for again', async () => {
  const file = fontBytes('inter/latin-400-normal.woff2');
  vi.doMock('woff-lib/woff2/decode', () => Promise.reject(new Error('offline')));
  const error = await Font.load(file).catch((error) => error);
  vi.doUnmock('woff-lib/woff2/decode');
  expect(error).toBeInstanceOf(AssetError);
  expect(error.message).toMatch(/WOFF2 decoder could not be downloaded/);
  const fonts = await Promise.all([Font.load(file), Font.load(file)]);
  expect(fonts.map(({ family }) => family)).toEqual(['Inter', 'Inter']);
});
