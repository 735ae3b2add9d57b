import { CameraComponent, FlameGame } from 'flamelet';
import { expect, test } from 'vitest';
import { run } from '../../support/pointing.js';

test.each([
  [true, undefined, true],
  [true, false, false],
  [false, undefined, false],
  [false, true, true],
])('with pixelArt %s and snapToPixels %s, every camera snaps: %s', async (pixelArt, snapToPixels, snaps) => {
  const [camera, minimap] = [new CameraComponent({ snapToPixels }), new CameraComponent({ snapToPixels })];
  await run(new FlameGame({ pixelArt, camera, children: [minimap] }));
  expect([camera.snapToPixels, minimap.snapToPixels]).toEqual([snaps, snaps]);
});
