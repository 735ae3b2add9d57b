import { Anchor, CameraComponent, DomComponent, FlameGame, PositionComponent, RectangleComponent } from 'flamelet';
import { expect, test } from 'vitest';
import { InputGate } from '../../../src/input/input-gate.js';
import { frames, pixelAt, pixelsOf, show } from '../../support/stage.js';

const at = (x, y) => ({ x, y });

/** An element of 20 × 10 that follows a hero. */
async function tagged(options = {}, { game = new FlameGame(), ...widgetOptions } = {}) {
  const element = document.createElement('button');
  element.style.cssText = 'width:20px;height:10px;padding:0;border:0';
  const tag = new DomComponent({ element, anchor: Anchor.center, ...options });
  const hero = game.world.add(new PositionComponent({ children: [tag] }));
  const widget = await show(game, { width: 101, height: 81, ...widgetOptions });
  /** The middle and the size of the element after a frame, from the widget's corner. */
  const box = () => {
    widget.step(0.01);
    const outer = widget.canvas.parentElement.getBoundingClientRect();
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2 - outer.x, y + height / 2 - outer.y, width, height].map((n) => Math.round(n * 10) / 10);
  };
  const isSeen = () => [widget.step(0), element.checkVisibility({ visibilityProperty: true })][1];
  const hit = (x, y) => {
    widget.canvas.scrollIntoView();
    const outer = widget.canvas.getBoundingClientRect();
    return document.elementFromPoint(outer.x + x, outer.y + y);
  };
  return { game, widget, element, tag, hero, box, isSeen, hit };
}

test('it is over the pixels of its component in the same frame, at any zoom, turn and pixel ratio', async () => {
  const { game, widget, hero, box } = await tagged({}, { pixelRatio: 1.5 });
  hero.add(RectangleComponent.square({ size: 2, anchor: Anchor.center }));
  Object.assign(game.camera.viewfinder, { zoom: 2, angle: Math.PI / 2 });
  hero.update = () => void hero.position.add(at(5, 10));
  const [x, y, ...size] = box();
  expect([x, y, ...size]).toEqual([70.5, 30.5, 20, 10]);
  expect(pixelAt(pixelsOf(widget), Math.floor(x * 1.5), Math.floor(y * 1.5))).toEqual([255, 255, 255, 255]);
  game.camera.follow(hero);
  expect(box()).toEqual([50.5, 40.5, 20, 10]);
});

test('its anchor does not drift as it scales and turns, and a flip does not mirror it', async () => {
  const { game, tag, hero, element, box } = await tagged({ anchor: Anchor.bottomRight, followsScale: true });
  game.camera.viewfinder.zoom = 2;
  expect(box()).toEqual([30.5, 30.5, 40, 20]);
  tag.followsAngle = true;
  hero.flipHorizontally();
  expect(box()).toEqual([30.5, 30.5, 40, 20]);
  hero.angle = Math.PI / 2;
  expect(box()).toEqual([60.5, 20.5, 20, 40]);
  element.style.width = element.style.height = '';
  tag.size = at(16, 30);
  expect(box().slice(2)).toEqual([60, 32]);
});

test('it hides with its ancestors, fades with them, and is clipped by and hidden outside the viewport', async () => {
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 41, height: 81 }) });
  const { widget, hero, element, isSeen, hit } = await tagged({}, { game });
  await frames();
  hero.x = 25;
  expect([isSeen(), hit(68, 40), hit(74, 40)]).toEqual([true, element, widget.canvas]);
  element.focus();
  hero.x = 35;
  expect([isSeen(), document.activeElement]).toEqual([false, widget.canvas]);
  hero.x = 0;
  hero.treeOpacity = 0.5;
  expect([isSeen(), element.closest('[style*=opacity]').style.opacity]).toEqual([true, '0.5']);
  hero.isVisible = false;
  expect(isSeen()).toBe(false);
});

test('under a covered route it hides, or takes no input; overlays lie over it', async () => {
  const { game, widget, tag, hero, element, isSeen, hit } = await tagged();
  const gate = new InputGate(hero);
  gate.isClosed = true;
  expect(isSeen()).toBe(false);
  tag.hidesWhenCovered = false;
  expect([isSeen(), hit(50, 40)]).toEqual([true, widget.canvas]);
  gate.isClosed = false;
  expect([isSeen(), hit(50, 40)]).toEqual([true, element]);
  const menu = document.createElement('div');
  menu.style.cssText = 'width:100%;height:100%';
  game.overlays.addEntry('menu', () => menu);
  game.overlays.add('menu');
  expect(hit(50, 40)).toBe(menu);
});

test('it writes nothing while nothing moves, and follows a resize and the canvas’s padding while paused', async () => {
  const { game, widget, element, box } = await tagged();
  await frames();
  const root = widget.canvas.parentElement;
  const observer = new MutationObserver(() => {});
  observer.observe(root, { attributes: true, childList: true, subtree: true });
  for (let i = 0; i < 5; i++) box();
  expect(observer.takeRecords()).toEqual([]);
  game.paused = true;
  root.parentElement.style.width = '200px';
  widget.canvas.style.paddingTop = '7px';
  widget.canvas.style.paddingLeft = '9px';
  await frames();
  const [outer, inner] = [root, element].map((part) => part.getBoundingClientRect());
  expect([inner.x - outer.x, inner.y - outer.y]).toEqual([99, 42.5]);
});

test('removal and disposal leave nothing on the page, and it comes back with the same element', async () => {
  const { game, widget, hero, element, box } = await tagged();
  const root = widget.canvas.parentElement;
  const style = element.style.cssText;
  hero.removeFromParent();
  widget.step(0);
  expect([[...root.children], element.parentNode, element.style.cssText]).toEqual([[widget.canvas], null, style]);
  game.camera.viewport.add(hero).position = at(30, 20);
  const made = hero.add(new DomComponent({ element: () => document.createElement('p') }));
  expect([box(), made.element.isConnected]).toEqual([[30, 20, 20, 10], true]);
  widget.dispose();
  expect([element.parentNode, made.element.parentNode]).toEqual([null, null]);
});
