// What both engines light: 20,000 moving gems, under lights that move too.

export const SPRITES = 20_000;
export const AMBIENT = 0x202020;
export const RADIUS = 100;
export const COLORS = [0xff8040, 0x40ff80, 0x8040ff, 0xffffff];
/**
 * Phaser's light fades as 1 − d²/r² in three dimensions, times the cosine. From twice the radius above, with five
 * times the intensity, that is within 2% of this falloff.
 */
export const FALLOFF = 1.1;
export const ELEVATION = 2 * RADIUS;

/** The first of a scene's ways is the one that the others are compared with. */
export const SCENES = {
  plain: {
    lights: 100,
    intensity: 0.25,
    ways: ['flamelet', 'phaser-sprites', 'phaser-gpu-layer', 'phaser-capture', 'phaser-by-hand', 'flamelet-unlit'],
  },
  normals: { lights: 100, intensity: 0.25, hasNormals: true, ways: ['flamelet', 'phaser-sprites'] },
  shadows: { lights: 500, intensity: 0.05, shadowed: 20, casters: 200, ways: ['flamelet'] },
};

/** A gem's normal map: a low dome, with green up. */
export function dome(side) {
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const context = canvas.getContext('2d');
  for (let i = 0; i < side * side; i++) {
    const [x, y] = [((i % side) + 0.5) / side - 0.5, (Math.floor(i / side) + 0.5) / side - 0.5];
    context.fillStyle = `rgb(${128 + 127 * x} ${128 - 127 * y} ${128 + 127 * Math.sqrt(1 - x * x - y * y)})`;
    context.fillRect(i % side, Math.floor(i / side), 1, 1);
  }
  return canvas;
}
