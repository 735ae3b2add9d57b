import { BodyComponent, Forge2DGame } from 'flamelet/physics';
import { Box, Chain, Circle, Edge, Polygon } from 'planck';
import { expect, test } from 'vitest';
import { difference, painted, pixelsOf, show } from '../../support/stage.js';

const v = (x, y) => ({ x, y });

test('shapes draw by default, as smooth at 40 pixels a metre as the browser’s own', async () => {
  const game = new Forge2DGame({ zoom: 40 });
  const shapes = [
    new Circle(v(-0.5, -0.5), 0.4),
    new Box(0.3, 0.2, v(0.5, -0.5)),
    new Polygon([v(-0.8, 0.2), v(0, 0.2), v(-0.4, 0.9)]),
    new Edge(v(0.2, 0.2), v(0.9, 0.2)),
    new Chain([v(0.2, 0.5), v(0.9, 0.5), v(0.9, 0.9)]),
  ];
  const body = game.world.add(new BodyComponent({ angle: 0.3, fixtureDefs: shapes.map((shape) => ({ shape })) }));
  const widget = await show(game, { width: 100, height: 100 });
  const blank = painted(100, 100, (context) => context.fillRect(0, 0, 100, 100)).pixels();
  const expected = painted(100, 100, (context) => {
    context.fillRect(0, 0, 100, 100);
    Object.assign(context, {
      fillStyle: 'white',
      strokeStyle: 'white',
      lineWidth: 2,
      lineCap: 'round',
      lineJoin: 'round',
    });
    context.translate(50, 50);
    context.rotate(0.3);
    context.fill(new Path2D('M-36-20a16 16 0 0 0 32 0a16 16 0 0 0-32 0M8-28h24v16h-24ZM-32 8H0L-16 36Z'));
    context.stroke(new Path2D('M8 8H36M8 20H36V36'));
  }).pixels();
  expect(difference(pixelsOf(widget), expected, 64).count).toBeLessThan(8);
  expect(widget.stats.drawCalls).toBe(1);
  body.renderBody = false;
  widget.step(0);
  expect(difference(pixelsOf(widget), blank).max).toBe(0);
});
