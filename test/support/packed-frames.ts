// One picture with clear margins, stored in each way that a packer may store it.
import { PackedSprite, Sprite } from 'flamelet';
import { imageOf, painted } from './stage.js';

/** A 12×10 frame whose 7×6 kept pixels all differ. Each packed form sits among magenta, which must never show. */
export function packedFrames({ margins = true } = {}) {
  const kept = painted(7, 6, (context) => {
    for (let i = 0; i < 42; i++) {
      context.fillStyle = `rgb(${20 + 30 * (i % 7)} ${250 - 30 * Math.floor(i / 7)} ${(i % 2) * 60})`;
      context.fillRect(i % 7, Math.floor(i / 7), 1, 1);
    }
  });
  const trim = margins
    ? { size: { x: 12, y: 10 }, offset: { x: 2, y: 3 } }
    : { size: { x: 7, y: 6 }, offset: { x: 0, y: 0 } };
  const plain = new Sprite(imageOf(trim.size.x, trim.size.y, (it) => it.drawImage(kept, trim.offset.x, trim.offset.y)));
  const turns = {
    upright: [1, 0, 0, 1, 4, 4],
    clockwise: [0, 1, -1, 0, 10, 4],
    counterclockwise: [0, -1, 1, 0, 4, 11],
  };
  const packed = Object.entries(turns).map(([name, matrix]) => {
    const image = imageOf(16, 16, (context) => {
      Object.assign(context, { fillStyle: 'magenta' }).fillRect(0, 0, 16, 16);
      context.setTransform(...matrix);
      context.drawImage(kept, 0, 0);
    });
    const rotation = name === 'upright' ? undefined : name;
    const srcSize = rotation ? { x: 6, y: 7 } : { x: 7, y: 6 };
    return new PackedSprite(image, { srcPosition: { x: 4, y: 4 }, srcSize, trim, rotation });
  });
  return { plain, packed };
}
