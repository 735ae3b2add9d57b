import { TiledComponent, TiledMap } from 'flamelet/maps';
import { png } from '../../support/file-server.js';
import { base64, layer, tmj, tmx } from '../../support/tiled-writer.js';

const ids = [1, 2, 0x80000003, 0, 4, 0x60000001];
const asUrl = (bytes) => `data:;base64,${Buffer.from(bytes).toString('base64')}`;
const image = asUrl(png(8, 8));
const tileset = `<tileset firstgid="1" name="sheet" tilewidth="4" tileheight="4" objectalignment="top"><tileoffset x="1" y="2"/>
<image source="sheet.png" trans="ff00ff"/><tile id="1" type="Lava"><animation><frame tileid="0" duration="100"/></animation>
<objectgroup><object x="1" y="1" width="2" height="2" rotation="9"><ellipse/></object></objectgroup></tile></tileset>`;
const objects = `<objectgroup name="Things" tintcolor="#80ff0000"><object id="1" gid="2" x="4" y="4" template="a.tx"/>
<object id="2" x="1" y="1"><properties><property name="c" type="class"><properties><property name="n" type="int" value="3"/>
</properties></property><property name="s">a&amp;b</property></properties><polygon points="0,0 3,0 1,2"/></object>
<object id="3" width="9" height="9"><text wrap="1">Hi</text></object></objectgroup>`;
const packed = (compression) =>
  layer(`<data encoding="base64" compression="${compression}">${base64(ids, compression)}</data>`);

export default {
  seeds: [
    tmx(
      `<group offsetx="2" parallaxx="0.5">${layer(ids)}${objects}</group><imagelayer repeatx="1"><image source="sheet.png"/></imagelayer>`,
      'orientation="isometric"',
      tileset,
    ),
    tmx(['zlib', 'gzip', 'zstd'].map(packed).join(''), 'orientation="hexagonal" hexsidelength="2" staggeraxis="x"'),
    tmj(
      [
        { chunks: [{ x: -3, y: -2, width: 3, height: 2, data: ids }] },
        { type: 'objectgroup', name: 'Things', objects: [{ id: 1, x: 1, y: 2, width: 3, height: 4, capsule: true }] },
      ],
      { infinite: true },
    ),
  ],
  async parse(bytes) {
    const resolve = (name) => (name === 'a.tx' ? 'data:,<template><object name="a"/></template>' : image);
    const map = await TiledMap.load(asUrl(bytes), { resolve });
    const solid = Object.fromEntries(
      map.layers
        .filter(({ kind, name }) => kind === 'objects' && map.layer(name).kind === kind)
        .map(({ name }) => [name, true]),
    );
    if (!Number.isFinite(new TiledComponent({ map, solid }).width)) throw new Error('The map has no finite width.');
  },
};
