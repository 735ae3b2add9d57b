import { test } from 'node:test';
import { assertNear, BLACK, BLUE, LIME, QUARTERS, RED } from './pixels.mjs';

/** Mipmaps, render targets and shaders. Each picture differs from its mirror image, so a wrong row order shows. */
export function testTextures(page) {
  for (const source of ['an atlas image', 'a render texture']) {
    test(`${source} is averaged, and upright, at each level of its mipmaps`, async () => {
      const sides = [64, 32, 16];
      const pixels = await page.evaluate(
        async ({ sides, isTarget }) => {
          // One line in four is left lit, which only a mipmap shows as a quarter of the colour.
          let sprite = kit.quarters(256, (context) => {
            context.fillStyle = 'black';
            for (let x = 0; x < 256; x += 4) context.fillRect(x + 1, 0, 3, 256);
          });
          const original = sprite;
          const texture = isTarget && new F.RenderTexture({ width: 256, height: 256 });
          if (texture) sprite = new F.Sprite(texture);
          const fill = kit.drawing((canvas) => {
            if (texture?.needsRedraw) canvas.renderTo(texture, () => canvas.drawImage(original.image, { x: 0, y: 0 }));
          });
          const shrunk = new F.SpriteComponent({ sprite });
          const { widget, corners } = await kit.show([fill, shrunk]);
          return sides.map((side) => {
            shrunk.size = { x: side, y: side };
            widget.step(0);
            return corners(side);
          });
        },
        { sides, isTarget: source === 'a render texture' },
      );
      assertNear(
        pixels,
        sides.map(() => QUARTERS.flat().map((value) => value / 4)),
        2,
      );
    });
  }

  for (const kind of ['the whole view', 'a box', 'a cached box']) {
    test(`a texture layer of ${kind} is upright, and fades as one`, async () => {
      const pixels = await page.evaluate(async (kind) => {
        const children = [0, 1].map(() => new F.SpriteComponent({ sprite: kit.quarters(32) }));
        const box = kind === 'the whole view' ? {} : { size: new F.Vector2(48, 48), isCached: kind === 'a cached box' };
        const layer = new F.TextureLayer({ children, ...box });
        layer.opacity = 0.5;
        const { at, corners, widget } = await kit.show([layer]);
        widget.step(0);
        return [corners(32), at(8, 40), at(8, 56)];
      }, kind);
      assertNear(pixels, [QUARTERS.flat().map((value) => value / 2), BLACK, BLACK], 2);
    });
  }

  test('a post-process runs two shaders in order, each with y down', async () => {
    const pixels = await page.evaluate(async () => {
      const shaders = [
        'uv.y < 0.5 ? color.gbra : color',
        'sampleImage(vec2(1.0 - uv.x, uv.y)) * (uv.y < 0.5 ? vec4(1, 1, 0.5, 1) : vec4(1))',
      ].map((result) => new F.FragmentShader({ source: `vec4 effect(vec4 color, vec2 uv) { return ${result}; }` }));
      const { game, widget, corners } = await kit.show([new F.SpriteComponent({ sprite: kit.quarters(64) })], {
        width: 64,
      });
      game.camera.postProcess = new F.PostProcess({ shaders });
      widget.step(0);
      return corners(64);
    });
    // The first turns the top's red to blue and its green to red. The second mirrors, and halves the top's blue.
    assertNear(pixels, [RED, [0, 0, 128], QUARTERS[3], BLUE], 1);
  });

  test('a shader reads textures of its own upright, from an image and from a render texture', async () => {
    const pixels = await page.evaluate(async () => {
      const { image } = kit.quarters(16);
      const target = new F.RenderTexture({ width: 16, height: 16 });
      const fill = kit.drawing((canvas) => canvas.renderTo(target, () => canvas.drawImage(image, { x: 0, y: 0 })));
      const source = `uniform sampler2D picture, mask;
        vec4 effect(vec4 color, vec2 uv) { return color * texture(picture, uv) * texture(mask, uv); }`;
      const mask = kit.stripes(16, 'white', 'yellow').image;
      const pieces = [image, target].map((picture, i) => {
        const paint = new F.Paint({ shader: new F.FragmentShader({ source, textures: { picture, mask } }) });
        return new F.SpriteComponent({ sprite: kit.stripes(64, 'white'), paint, position: { x: 64 * i, y: 0 } });
      });
      const { corners } = await kit.show([fill, ...pieces]);
      return [corners(64), corners(64, 64)];
    });
    const masked = [RED, LIME, BLUE, [255, 255, 0]];
    assertNear(pixels, [masked, masked], 1);
  });
}
