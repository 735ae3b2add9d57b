import { FlameGame, GameWidget, RectangleComponent, Vector2 } from 'flamelet';
import { createElement, StrictMode, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, test, vi } from 'vitest';
import { box, frames, pixelAt, pixelsOf } from '../../support/stage.js';

test('under React’s StrictMode a game loads once, runs in one loop, shows a React overlay, and leaves nothing', async () => {
  const widgets = [];
  const counts = { loads: 0, ticks: 0 };
  class MyGame extends FlameGame {
    onLoad() {
      counts.loads++;
      this.world.add(new RectangleComponent({ size: Vector2.all(8) }));
      this.overlays.add('Menu');
    }
    update() {
      counts.ticks++;
    }
  }
  function Menu() {
    const element = document.createElement('div');
    const root = createRoot(element);
    root.render(createElement('button', { type: 'button' }, 'Play'));
    return { element, dispose: () => queueMicrotask(() => root.unmount()) };
  }
  // The component of docs/react.md.
  function GameView() {
    const [game] = useState(() => new MyGame());
    const parent = useRef(null);
    useEffect(() => {
      const widget = new GameWidget({ game, parent: parent.current, overlayBuilderMap: { Menu } });
      widgets.push(widget);
      return () => widget.dispose();
    }, [game]);
    return createElement('div', { ref: parent, style: { height: 64 } });
  }

  const complaints = vi.spyOn(console, 'error');
  const host = box(64, 64);
  const root = createRoot(host);
  root.render(createElement(StrictMode, null, createElement(GameView)));
  await vi.waitUntil(() => host.querySelector('button'), 20_000);
  await Promise.all(widgets.map(({ ready }) => ready));
  counts.ticks = 0;
  await frames(3);
  expect([widgets.length, host.querySelectorAll('canvas').length, counts]).toEqual([2, 1, { loads: 1, ticks: 3 }]);
  expect(pixelAt(pixelsOf(widgets[1]), 36, 36)).toEqual([255, 255, 255, 255]);
  root.unmount();
  await frames(3);
  expect([host.children.length, counts.ticks, complaints.mock.calls]).toEqual([0, 3, []]);
  complaints.mockRestore();
});
