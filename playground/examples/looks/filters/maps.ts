// The images that the gallery's filters read, made in code.
import { type Images, Sprite } from 'flamelet';

type Shade = (x: number, y: number) => [r: number, g: number, b: number, a?: number];

function compute(images: Images, name: string, width: number, height: number, shade: Shade) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pixels = new ImageData(width, height);
  for (let i = 0; i < width * height; i++) {
    const [r, g, b, a = 1] = shade(i % width, Math.floor(i / width));
    pixels.data.set([255 * r, 255 * g, 255 * b, 255 * a], 4 * i);
  }
  canvas.getContext('2d')?.putImageData(pixels, 0, 0);
  return images.add(name, canvas);
}

export async function makeMaps(images: Images) {
  const turn = (2 * Math.PI) / 64;
  const ripples = await compute(images, 'ripples', 64, 64, (x, y) => [
    0.5 + 0.5 * Math.sin(2 * y * turn + Math.sin(x * turn)),
    0.5 + 0.3 * Math.sin((x + y) * turn),
    0,
  ]);
  // Sixteen squares, one for each level of blue. It turns dusk into a green night.
  const night = await compute(images, 'night', 256, 16, (x, y) => {
    const light = (0.4 * (x % 16) + 0.45 * y + 0.15 * Math.floor(x / 16)) / 15;
    return [1.3 * light ** 2.6, 1.3 * light, 0.15 + 0.7 * light];
  });
  const flower = await compute(images, 'flower', 256, 256, (x, y) => {
    const edge = 100 + 22 * Math.cos(7 * Math.atan2(y - 128, x - 128));
    return [1, 1, 1, (edge - Math.hypot(x - 128, y - 128)) / 5];
  });
  return { ripples, night, flower: new Sprite(flower) };
}
