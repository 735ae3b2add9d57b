import { TiledMap } from 'flamelet/maps';
import { expect, test } from 'vitest';
import { png } from '../../../support/file-server.js';
import { tmx } from '../../../support/tiled-writer.js';

const image = `data:;base64,${png(8, 8).toString('base64')}`;

test.each([
  ['a line that goes up and left', 'x="10" y="20"><polyline points="0,0 0,-8 -4,-8"/>', [10, 20, 10, 12, 6, 12]],
  ['a line whose first point was moved', 'x="10" y="20"><polyline points="3,1 9,1"/>', [13, 21, 19, 21]],
  ['a turned line', 'x="10" y="20" rotation="90"><polyline points="0,0 5,0"/>', [10, 20, 10, 25]],
  ['a flipped tile', 'x="10" y="20" gid="2147483649">', [14, 16, 10, 16, 10, 20, 14, 20]],
])('the layerPoints of %s are where the editor shows them', async (_name, object, expected) => {
  const text = tmx(`<objectgroup name="Things"><object ${object}</object></objectgroup>`);
  const map = await TiledMap.load(`data:,${encodeURIComponent(text)}`, { resolve: () => image });
  expect(map.objects[0].layerPoints.flatMap(({ x, y }) => [x, y])).toEqual(
    expected.map((value) => expect.closeTo(value)),
  );
});
