// Phaser's SpriteGPULayer: one instanced draw of a buffer, with no game object for a sprite.
import type Phaser from 'phaser';
import { enter } from './phaser.js';
import {
  advance,
  type Entrant,
  type Entries,
  isInView,
  type Mover,
  pan,
  SPRITE,
  STATIC_SCREENS,
  spawner,
  VAST_SCREENS,
  WORLD_SCREENS,
} from './rules.js';

/** The side of the squares that the large world is cut into. */
const CELL = 200;
/** Where a member's values are among its floats. Each is followed by three that describe a tween. */
const [X, Y, ROTATION] = [0, 4, 8];

function addLayer(scene: Phaser.Scene, texture: string, places: Mover[]): Phaser.GameObjects.SpriteGPULayer {
  const layer = scene.add.spriteGPULayer(texture, places.length);
  // Phaser reads each frame's pivot through a sampler of low precision, which on llvmpipe shifts sprites by half a pixel.
  const { base } = layer.submitterNode.programManager.currentConfig as { base: { vertexShader: string } };
  base.vertexShader = base.vertexShader.replace('sampler2D uFrameDataTexture', 'highp $&');
  for (const { x, y, angle } of places) layer.addMember({ x, y, rotation: angle });
  return layer;
}

function scenery(count: number, screens: number): Promise<Entrant> {
  return enter(1, (scene, [texture]) => {
    addLayer(scene, texture, Array.from({ length: count }, spawner(screens)));
    return (frame) => {
      const { x, y } = pan(frame, screens);
      scene.cameras.main.setScroll(x, y);
    };
  });
}

/** A layer is not culled, so this has one for each square, and hides those outside the view. */
function inCells(count: number, screens: number): Promise<Entrant> {
  return enter(1, (scene, [texture]) => {
    const middle = (value: number) => (Math.floor(value / CELL) + 0.5) * CELL;
    const squares = new Map<string, { x: number; y: number; places: Mover[] }>();
    for (const place of Array.from({ length: count }, spawner(screens))) {
      const [x, y] = [middle(place.x), middle(place.y)];
      const square = squares.get(`${x} ${y}`) ?? { x, y, places: [] };
      squares.set(`${x} ${y}`, square);
      square.places.push(place);
    }
    const cells = [...squares.values()].map(({ x, y, places }) => ({
      x,
      y,
      layer: addLayer(scene, texture, places),
    }));
    return (frame) => {
      const { x, y } = pan(frame, screens);
      scene.cameras.main.setScroll(x, y);
      for (const cell of cells) cell.layer.visible = isInView(cell, x, y, CELL / 2 + SPRITE);
    };
  });
}

export const entries: Entries = {
  static: (count) => scenery(count, STATIC_SCREENS),
  world: (count) => scenery(count, WORLD_SCREENS),
  worldCells: (count) => inCells(count, WORLD_SCREENS),
  vastCells: (count) => inCells(count, VAST_SCREENS),
  // Writes three floats straight into the buffer, where `editMember` would write all 42.
  batch: (count) =>
    enter(1, (scene, [texture]) => {
      const gems = Array.from({ length: count }, spawner());
      const layer = addLayer(scene, texture, gems);
      const floats = layer.submitterNode.instanceBufferLayout.buffer.viewF32 as Float32Array;
      const stride = layer.getDataByteSize() / floats.BYTES_PER_ELEMENT;
      return () => {
        for (let i = 0; i < count; i++) {
          const gem = gems[i];
          advance(gem);
          floats[i * stride + X] = gem.x;
          floats[i * stride + Y] = gem.y;
          floats[i * stride + ROTATION] = gem.angle;
        }
        layer.setAllSegmentsNeedUpdate();
      };
    }),
};
