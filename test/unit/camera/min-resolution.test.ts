import {
  ButtonComponent,
  CameraComponent,
  Component,
  FlameGame,
  HudMarginComponent,
  MinResolutionViewport,
  Rect,
  Route,
} from 'flamelet';
import { mountGame } from 'flamelet/testing';
import { Dialog } from 'flamelet/ui';
import { expect, test } from 'vitest';
import { at } from '../../support/pointing.js';
import { componentWith, route } from '../../support/routes.js';

const SHAPES = [
  ['wide', at(1200, 400), at(600, 200)],
  ['tall', at(150, 400), at(300, 800)],
  ['exact', at(900, 600), at(300, 200)],
] as const;

test.each(SHAPES)(
  'a %s canvas is filled, with the HUD in its corner and the view in bounds',
  async (_name, canvas, shown) => {
    const camera = new CameraComponent({ viewport: new MinResolutionViewport({ width: 300, height: 200 }) });
    const corner = camera.viewport.add(new HudMarginComponent({ size: at(10, 10), margin: { right: 5, bottom: 5 } }));
    const { resize, step } = await mountGame(new FlameGame({ camera }));
    camera.setBounds(Rect.fromLTWH(0, 0, 5000, 5000), { considerViewport: true });
    camera.viewfinder.position = at(5000, 5000);
    resize(at(0, 0));
    step(0.1);
    resize(canvas);
    camera.viewfinder.position = at(5000, 5000);
    step(0.1);
    expect(camera.viewport.virtualSize).toMatchObject(shown);
    expect(corner.position).toMatchObject(at(shown.x - 15, shown.y - 15));
    expect(camera.globalToLocal(canvas)).toMatchObject(at(5000, 5000));
    expect(camera.globalToLocal(at(0, 0))).toMatchObject(at(5000 - shown.x, 5000 - shown.y));
  },
);

test.each(SHAPES)('a router’s pages fill a %s canvas in the same way', async (_name, canvas, shown) => {
  const sizes = [];
  const page = new Route(() => componentWith({ onParentResize: ({ x, y }) => sizes.push({ x, y }) }));
  const { resize } = await route({ page }, { minResolution: at(300, 200) });
  resize(at(0, 0));
  resize(canvas);
  expect(sizes.at(-1)).toMatchObject(shown);
  expect([page.absolutePositionOf(at(0, 0)), page.absolutePositionOf(shown)]).toMatchObject([at(0, 0), canvas]);
});

test('controls that are grouped in a plain component keep to the edges of the scaled viewport', async () => {
  const camera = new CameraComponent({ viewport: new MinResolutionViewport({ width: 300, height: 200 }) });
  const button = new ButtonComponent({ size: at(10, 10), margin: { right: 5, bottom: 5 } });
  camera.viewport.add(new Component({ children: [button] }));
  const { resize, step } = await mountGame(new FlameGame({ camera }), { size: at(900, 600) });
  expect(button.position).toMatchObject(at(285, 185));
  resize(at(1200, 400));
  step(0.1);
  expect(button.position).toMatchObject(at(585, 185));
});

test.each(['resolution', 'minResolution'])('a dialog is scaled as its page is, under a %s', async (option) => {
  const page = new Component();
  const { game, resize, tick } = await route({ page: new Route(() => page) }, { [option]: at(400, 300) });
  const dialog = new Dialog({ title: 'Sure?', actions: [{ text: 'Yes' }] });
  dialog.show(page);
  await game.ready();
  await tick();
  expect([dialog.absoluteScale.x, dialog.absoluteCenter.x]).toEqual([2, expect.closeTo(400)]);
  resize(at(1200, 900));
  await tick();
  expect([dialog.absoluteScale.x, dialog.absoluteCenter.x]).toEqual([3, expect.closeTo(600)]);
});

test('a size that is not positive is refused, and so are two resolutions', async () => {
  expect(() => new MinResolutionViewport({ width: 300, height: 0 })).toThrow(/height.*0/);
  const routes = () => ({ page: new Route(() => componentWith({})) });
  await expect(route(routes(), { minResolution: at(-1, 9) })).rejects.toThrow(/minResolution\.x.*-1/);
  await expect(route(routes(), { minResolution: at(9, 9), resolution: at(9, 9) })).rejects.toThrow(/left out/);
});
