import { Component, FlameGame, KinematicBody, OpacityEffect, Paint, PositionComponent, Vector2 } from 'flamelet';
import { LdtkLevelComponent, LdtkProject } from 'flamelet/maps';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';
import { png } from '../../../support/file-server.js';
import * as write from '../../../support/ldtk-writer.js';

const { entity, field, layer, tile } = write;
const entityInstances = [
  entity('Player', 4, 8, {
    __pivot: [0.5, 1],
    fieldInstances: [field('home', 'EntityRef', { entityIid: 'Door 12', levelIid: 'a' })],
  }),
  entity('Door', 12, 0),
  entity('constructor', 0, 0),
];
const walls = {
  uid: 'Walls',
  intGridValues: [
    { value: 7, identifier: 'ledge', groupUid: 0 },
    { value: 1, identifier: 'stone', groupUid: 5 },
    { value: 3, identifier: 'dirt', groupUid: 5 },
  ],
  intGridValuesGroups: [{ uid: 5, identifier: 'hard' }],
};
const layers = [
  layer('Things', 'Entities', { entityInstances }),
  layer('Walls', 'IntGrid', {
    intGridCsv: [0, 1, 3, 7, 0, 0, 0, 0],
    autoLayerTiles: [tile(0, 0, 0)],
    __pxTotalOffsetY: 2,
  }),
  layer('Sky', 'Tiles', { visible: false, __opacity: 0.5 }),
];
const json = write.project([write.level('A', layers)], { layers: [walls] });
const project = await LdtkProject.load(`data:,${encodeURIComponent(JSON.stringify(json))}`, {
  resolve: () => `data:;base64,${png(16, 4).toString('base64')}`,
});
const level = await project.level('A');

test('layers are components, from the bottom up, that are found by name and fade apart', async () => {
  const paint = new Paint();
  const extra = new Component();
  const component = new LdtkLevelComponent({ level, paint, background: false, children: [extra] });
  expect(component.children).toEqual([...component.layers, extra]);
  expect(component.layers.map(({ name, isVisible, opacity }) => [name, isVisible, opacity])).toEqual([
    ['Sky', false, 0.5],
    ['Walls', true, 1],
    ['Things', true, 1],
  ]);
  const mounted = await mountGame(new FlameGame({ children: [component] }));
  for (const name of ['Walls', 'Things']) component.layer(name).add(OpacityEffect.to(0.25, { duration: 1 }));
  await component.game.ready();
  mounted.step(1);
  expect([...component.layers.map(({ opacity }) => opacity), paint.opacity]).toEqual([0.5, 0.25, 0.25, 1]);
  expect(() => component.layer('walls')).toThrow('one of ["Sky", "Walls", "Things"], but is "walls"');
  expect(() => component.tileLayer('Things')).toThrow('one of ["Sky", "Walls"]');
});

test('factories put the game’s components where the editor shows their entities', () => {
  const place = ({ position, size, anchor }) => new PositionComponent({ position, size, anchor });
  const component = new LdtkLevelComponent({
    level,
    position: new Vector2(100, 0),
    factories: { Player: place, Door: place },
  });
  const [player, door, ...others] = component.layer('Things').children;
  expect([player.toAbsoluteRect(), others]).toMatchObject([{ left: 102, top: 4, right: 106, bottom: 8 }, []]);
  expect(component.componentOf(level.entities[0])).toBe(player);
  expect(component.componentOf(level.entities[0].fields.get('home', 'reference'))).toBe(door);
  player.x += 5;
  expect(level.entities[0].position.x).toBe(4);
});

test('a factory may make nothing, or give its component another parent, but not wait', () => {
  const elsewhere = new Component();
  const factories = { Player: () => elsewhere.add(new Component()), Door: () => null };
  const component = new LdtkLevelComponent({ level, factories });
  expect([component.layer('Things').childCount, elsewhere.childCount]).toEqual([0, 1]);
  expect(() => new LdtkLevelComponent({ level, factories: { Door: async () => elsewhere } })).toThrow(
    /"Door".*Promise/,
  );
});

test.each([
  [{ solid: { Walls: true } }, 'none solid solid solid'],
  [{ solid: { Walls: [3] } }, 'none none solid none'],
  [{ solid: { Walls: ['hard'] }, oneWay: { Walls: ['ledge'] } }, 'none solid solid oneWay'],
  [{ solid: { Walls: ['stone', 7] } }, 'none solid none solid'],
  [{}, 'none none none none'],
])('%j makes the cells %s', (options, expected) => {
  const cells = new LdtkLevelComponent({ level, ...options }).tileLayer('Walls');
  expect([0, 1, 2, 3].map((x) => cells.solidityAt(x, 0)).join(' ')).toBe(expected);
  expect(cells.cellToWorld(1, 0)).toEqual(new Vector2(6, 4));
});

test('a body lands on the cells of a level that has been moved', async () => {
  const game = new FlameGame();
  const box = new PositionComponent({ position: new Vector2(105, -20), size: new Vector2(2, 2) });
  const body = box.add(new KinematicBody());
  game.world.addAll([
    new LdtkLevelComponent({ level, position: new Vector2(100, 0), solid: { Walls: ['stone'] } }),
    box,
  ]);
  await mountGame(game);
  body.moveAndSlide(new Vector2(0, 100), 1);
  expect(body.isOnFloor).toBe(true);
  expect(box.y).toBeCloseTo(0, 1);
});

test('changing one component’s cells leaves the level as it was saved', () => {
  new LdtkLevelComponent({ level }).tileLayer('Walls').setValue(1, 0, 0);
  expect(new LdtkLevelComponent({ level }).tileLayer('Walls').getValue(1, 0)).toBe(1);
});

test('mistakes throw at the call, with the choices', () => {
  expect(() => new LdtkLevelComponent({ level: project.level('A') })).toThrow('await');
  expect(() => new LdtkLevelComponent({ level: project.levels[0] })).toThrow('project.level(name)');
  expect(() => new LdtkLevelComponent({ level, solid: true })).toThrow('by layer name');
  expect(() => new LdtkLevelComponent({ level, solid: { Wall: true } })).toThrow('"Walls"');
  expect(() => new LdtkLevelComponent({ level, solid: { Walls: ['rock'] } })).toThrow('[ledge, stone, hard, dirt]');
});
