import { CanvasImage, VideoImage } from 'flamelet';
import { expect, test } from 'vitest';

test('in Node, a video says that it needs a page', async () => {
  await expect(VideoImage.load('intro.webm')).rejects.toThrow('only in a page');
});

test('a live canvas must be a canvas, with a size', () => {
  expect(() => new CanvasImage({ canvas: 'map' })).toThrow(
    'canvas must be a canvas element or an OffscreenCanvas, but is "map"',
  );
  const canvas = { width: 0, height: 5, getContext() {} };
  expect(() => new CanvasImage({ canvas, name: 'map' })).toThrow('The width of "map" must be a whole number from 1');
});
