import { FlameGame, KinematicBody, Paint, PositionComponent, Vector2 } from 'flamelet';
import { TiledComponent, TiledMap } from 'flamelet/maps';
import { mountGame } from 'flamelet/testing';
import { expect, test } from 'vitest';
import { png } from '../../../support/file-server.js';
import { layer, SHEET, tmx } from '../../../support/tiled-writer.js';

const image = `data:;base64,${png(8, 8).toString('base64')}`;
const load = (text) => TiledMap.load(`data:,${encodeURIComponent(text)}`, { resolve: () => image });
const objects = (...items) => `<objectgroup name="Things">${items.join('')}</objectgroup>`;
const cornersOf = ({ placement, points }) => {
  const component = new PositionComponent(placement);
  return points.flatMap((point) =>
    [...Object.values(component.positionOf(point))].map((value) => Math.round(value * 100) / 100 + 0),
  );
};

test.each([
  [
    'a rectangle hangs from its top left, and turns about it',
    '',
    'x="10" y="20" width="4" height="2" rotation="90">',
    [10, 20, 10, 24, 8, 24, 8, 20],
  ],
  [
    'a polygon counts from its position',
    '',
    'x="10" y="20"><polygon points="0,0 -4,2 3,-6"/>',
    [10, 20, 6, 22, 13, 14],
  ],
  [
    'a tile stands on its bottom left',
    '',
    'x="10" y="20" gid="1" width="8" height="6">',
    [10, 14, 18, 14, 18, 20, 10, 20],
  ],
  ['a flipped tile stays in its box', '', 'x="10" y="20" gid="2147483649">', [14, 16, 10, 16, 10, 20, 14, 20]],
  [
    'an isometric shape is projected',
    'orientation="isometric"',
    'x="4" y="0" width="4" height="4">',
    [6, 2, 8, 4, 6, 6, 4, 4],
  ],
  [
    'an isometric tile stands upright on its bottom centre',
    'orientation="isometric"',
    'x="4" y="4" gid="1">',
    [2, 0, 6, 0, 6, 4, 2, 4],
  ],
  [
    'an oblique shape is sheared',
    'orientation="oblique" skewx="2"',
    'x="0" y="4" width="4" height="4">',
    [2, 4, 6, 4, 8, 8, 4, 8],
  ],
])('%s', async (_name, attributes, object, expected) => {
  const map = await load(tmx(objects(`<object ${object}</object>`), attributes));
  expect(cornersOf(map.objects[0])).toEqual(expected);
});

test('a tileset’s alignment, offset and fill mode place its tile objects', async () => {
  const tileset = SHEET.replace('name=', 'objectalignment="topright" fillmode="preserve-aspect-fit" name=').replace(
    '<image',
    '<tileoffset x="1" y="0"/><image',
  );
  const map = await load(tmx(objects('<object x="20" y="0" gid="1" width="16" height="8"/>'), '', tileset));
  expect(cornersOf(map.objects[0])).toEqual([10, 0, 18, 0, 18, 8, 10, 8]);
});

test('factories make components by class, in drawing order and in their layer; other shapes make none', async () => {
  const map = await load(
    tmx(
      `<group name="All" offsetx="100">${objects('<object id="1" name="late" type="Foe" y="9"/>', '<object id="2" class="Foe" y="3" gid="1"/>', '<object id="3" gid="2" y="5"/>', '<object id="4" type="toString"/>')}</group>`,
    ),
  );
  const level = new TiledComponent({
    map,
    factories: { Foe: ({ placement, id }) => Object.assign(new PositionComponent(placement), { id }) },
  });
  expect(level.layer('Things').children.map((child) => child.id ?? child.sprite.srcPosition.x)).toEqual([2, 4, 1]);
  expect([level.componentOf('late').absolutePosition, level.componentOf(4)]).toEqual([new Vector2(100, 9), null]);
  expect(() => level.layer('things')).toThrow('one of ["All", "Things"], but is "things"');
  expect(() => new TiledComponent({ map: TiledMap.load('x').catch(() => {}) })).toThrow('is an await missing?');
});

test('two components of one map change their own cells, and a tint does not touch the shared paint', async () => {
  const map = await load(
    tmx(`<group tintcolor="#ff8000">${layer([1, 1, 1, 1, 1, 1], 'tintcolor="#80ffff" mode="add"')}</group>`),
  );
  const paint = new Paint({ filter: 'pixelated' });
  const [first, second] = [0, 1].map(() => new TiledComponent({ map, paint }).tileLayer('Ground'));
  first.setTile(0, 0, 2);
  expect([first.getTileId(0, 0), second.getTileId(0, 0), paint.tint.r]).toEqual([2, 1, 255]);
  expect(first.paint).toMatchObject({ filter: 'pixelated', blendMode: 'additive', tint: { r: 128, g: 128, b: 0 } });
});

test.each([
  ['a whole layer', layer([0, 0, 0, 1, 1, 1]), { Ground: true }, 4],
  ['a tile’s collision shape', layer([0, 0, 0, 2, 2, 2]), { Ground: 'shapes' }, 7],
  ['a rectangle object', objects('<object x="-9" y="6" width="30" height="1"/>'), { Things: true }, 6],
  ['a polyline', objects('<object x="20" y="5"><polyline points="0,0 -30,0"/></object>'), { Things: true }, 5],
  [
    'a stretched tile object’s shape',
    objects('<object x="-9" y="20" width="30" height="8" gid="2"/>'),
    { Things: true },
    18,
  ],
])('a body lands on %s', async (_name, body, solid, floor) => {
  const tileset = SHEET.replace(
    '</t',
    '<tile id="1"><objectgroup><object y="3" width="4" height="1"/><object x="2"><point/></object></objectgroup></tile></t',
  );
  const game = new FlameGame();
  const feet = new KinematicBody();
  const hero = new PositionComponent({ position: { x: 2, y: -10 }, size: Vector2.all(2), children: [feet] });
  game.world.addAll([new TiledComponent({ map: await load(tmx(body, '', tileset)), solid }), hero]);
  (await mountGame(game)).step(0);
  feet.moveAndSlide(new Vector2(0, 1000), 1);
  expect([feet.isOnFloor, Math.round((hero.y + 2) * 10) / 10]).toEqual([true, floor]);
});
