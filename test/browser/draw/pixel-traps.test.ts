import {
  Anchor,
  FlameGame,
  PackedSprite,
  Paint,
  Rect,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  Vector2,
} from 'flamelet';
import { expect, test } from 'vitest';
import { difference, imageOf, painted, pixelAt, pixelsOf, show, showDrawing } from '../../support/stage.js';

/** A magenta sheet with one cell drawn by `draw`, off any mipmap grid. */
function cellOf(size, draw) {
  const image = imageOf(size + 22, size + 22, (context) => {
    Object.assign(context, { fillStyle: '#f0f' }).fillRect(0, 0, size + 22, size + 22);
    context.translate(11, 11);
    draw(context);
  });
  return new Sprite(image, { srcPosition: Vector2.all(11), srcSize: Vector2.all(size) });
}

test.each([1, 1.5, 2])('tiles show no seam and no neighbour at pixel ratio %d', async (pixelRatio) => {
  const sprite = cellOf(16, (context) => Object.assign(context, { fillStyle: '#0f0' }).fillRect(0, 0, 16, 16));
  const paint = new Paint();
  for (const [width, height] of [
    [41, 37],
    [40, 36],
  ]) {
    const game = new FlameGame();
    game.backgroundColor = () => '#f0f';
    for (let i = 0; i < 144; i++) {
      const position = new Vector2((i % 12) * 16 - 88, Math.floor(i / 12) * 16 - 88);
      const scale = new Vector2(i % 3 ? 1 : -1, i % 5 ? 1 : -1);
      game.world.add(
        new SpriteComponent({ sprite, paint, position, scale, anchor: Anchor.center, angle: ((i % 4) * Math.PI) / 2 }),
      );
    }
    const widget = await show(game, { width, height, pixelRatio });
    for (const filter of ['smooth', 'pixelated']) {
      for (const zoom of [0.5, 1, 1.37, 3]) {
        for (let step = 0; step < 16; step++) {
          paint.filter = filter;
          Object.assign(game.camera.viewfinder, { zoom, x: step / 16, y: -step / 16, angle: step === 15 ? 0.4 : 0 });
          widget.step(0);
          const wrong = new Uint32Array(pixelsOf(widget).data.buffer).filter((pixel) => pixel !== 0xff00ff00);
          expect(wrong.length, `${filter}, zoom ${zoom}, step ${step}`).toBe(0);
        }
      }
    }
  }
});

test('a 4×4 sprite at 8× is 16 blocks of 8×8', async () => {
  const blocks = (size) => (context) => {
    for (let i = 0; i < 16; i++) {
      Object.assign(context, { fillStyle: `rgb(${i * 16}, ${255 - i * 9}, 40)` }).fillRect(
        (i % 4) * size,
        (i >> 2) * size,
        size,
        size,
      );
    }
  };
  const sprite = cellOf(4, blocks(1));
  const overridePaint = new Paint({ filter: 'pixelated' });
  const widget = await showDrawing((canvas) => sprite.render(canvas, { size: Vector2.all(32), overridePaint }), {
    width: 32,
    height: 32,
  });
  expect(difference(pixelsOf(widget), painted(32, 32, blocks(8)).pixels()).max).toBe(0);
});

test('a soft white disc over white leaves no dark fringe', async () => {
  const disc = imageOf(32, 32, (context) => {
    const gradient = context.createRadialGradient(16, 16, 0, 16, 16, 16);
    gradient.addColorStop(0, '#fff');
    gradient.addColorStop(1, '#fff0');
    Object.assign(context, { fillStyle: gradient }).fillRect(0, 0, 32, 32);
  });
  const widget = await showDrawing(
    (canvas) => {
      canvas.translate(30, 0);
      for (const scale of [1.7, 0.2]) {
        canvas.rotate(0.6);
        canvas.scale(scale);
        canvas.drawImage(disc, Vector2.zero());
      }
    },
    { background: 'white' },
  );
  expect(Math.min(...pixelsOf(widget).data)).toBeGreaterThanOrEqual(254);
});

test('half white added to black is 128', async () => {
  const paint = new Paint({ blendMode: 'additive', opacity: 0.5 });
  const image = imageOf(8, 8, 'white');
  const widget = await showDrawing((canvas) => canvas.drawImage(image, Vector2.zero(), paint));
  expect(pixelAt(pixelsOf(widget), 4, 4)).toEqual([128, 128, 128, 255]);
});

test.each(['smooth', 'pixelated'])(
  'a %s sprite at an eighth of its size neither sparkles nor bleeds',
  async (filter) => {
    const sprite = cellOf(128, (context) => {
      Object.assign(context, { fillStyle: 'black' }).fillRect(0, 0, 128, 128);
      for (let x = 0; x < 128; x += 4) Object.assign(context, { fillStyle: '#0f0' }).fillRect(x, 0, 1, 128);
    });
    const position = new Vector2();
    const overridePaint = new Paint({ filter });
    const widget = await showDrawing((canvas) =>
      sprite.render(canvas, { position, size: Vector2.all(16), overridePaint }),
    );
    for (let step = 0; step < 8; step++) {
      position.x = step / 17;
      widget.step(0);
      expect(
        difference(
          painted(16, 16, (x) => x.drawImage(widget.canvas, 0, 0)).pixels(),
          painted(16, 16, (x) => Object.assign(x, { fillStyle: 'rgb(0, 64, 0)' }).fillRect(0, 0, 16, 16)).pixels(),
        ).max,
      ).toBeLessThanOrEqual(2);
    }
  },
);

test('moving scene and camera together by 1e7 changes no pixel', async () => {
  const sprite = cellOf(16, (context) => Object.assign(context, { fillStyle: '#0f0' }).fillRect(0, 0, 9, 13));
  const at = async (offset) => {
    const game = new FlameGame();
    game.world.add(new SpriteComponent({ sprite, position: Vector2.all(offset + 0.3), angle: 0.5 }));
    game.world.add(new RectangleComponent({ position: Vector2.all(offset - 12.6), size: Vector2.all(9) }));
    Object.assign(game.camera.viewfinder, { position: Vector2.all(offset), zoom: 1.37 });
    return pixelsOf(await show(game));
  };
  const near = await at(0);
  expect(near.data.filter((value) => value > 0 && value < 255).length).toBeGreaterThan(50);
  expect(difference(await at(1e7), near).max).toBeLessThanOrEqual(1);
});

test('1,000 sprites from 64 images, shapes and additive blending take one draw call, in order', async () => {
  const colors = Array.from({ length: 64 }, (_, i) => `rgb(${i * 2}, ${126 - i * 2}, ${(i * 37) % 128})`);
  const images = colors.map((color) => imageOf(8, 8, color));
  const place = (i) => [(i * 37) % 57, (i * 11) % 57];
  const widget = await showDrawing((canvas) => {
    for (let i = 0; i < 1000; i++) {
      const [x, y] = place(i);
      canvas.drawImage(images[i % 64], { x, y }, new Paint({ blendMode: i % 7 ? 'normal' : 'additive' }));
      if (i % 5 === 0) canvas.drawRect(Rect.fromLTWH(x, y, 3, 3), new Paint({ color: 'gold' }));
    }
  });
  const expected = painted(64, 64, (context) => {
    context.fillRect(0, 0, 64, 64);
    for (let i = 0; i < 1000; i++) {
      Object.assign(context, {
        fillStyle: colors[i % 64],
        globalCompositeOperation: i % 7 ? 'source-over' : 'lighter',
      }).fillRect(...place(i), 8, 8);
      if (i % 5 === 0)
        Object.assign(context, { fillStyle: 'gold', globalCompositeOperation: 'source-over' }).fillRect(
          ...place(i),
          3,
          3,
        );
    }
  });
  expect(widget.stats).toMatchObject({ drawCalls: 1, quads: 1200 });
  expect(difference(pixelsOf(widget), expected.pixels()).max).toBe(0);
});

const CAPACITY = 2 ** 18;

test.each([511, 512, 513, 16_385, 70_000, CAPACITY - 1, CAPACITY, CAPACITY + 1])(
  '%d quads all draw, in order',
  async (count) => {
    const images = [imageOf(1, 1, '#f00'), imageOf(1, 1, '#0f0')];
    const side = 513;
    const widget = await showDrawing(
      (canvas) => {
        // Each quad covers half of the one before it, so a wrong order or a lost quad shows.
        for (let i = 0; i < count; i++) {
          canvas.drawImageRect(
            images[i & 1],
            Rect.fromLTWH(0, 0, 1, 1),
            Rect.fromLTWH(i % side, Math.floor(i / side), 2, 1),
          );
        }
      },
      { width: side, height: side },
    );
    const pixels = new Uint32Array(pixelsOf(widget).data.buffer).subarray(0, count);
    expect(pixels.findIndex((pixel, i) => pixel !== (i & 1 ? 0xff00ff00 : 0xff0000ff))).toBe(-1);
    expect(widget.stats).toMatchObject({ quads: count, drawCalls: count > CAPACITY ? 2 : 1 });
  },
);

test('a full page opens another, an oversized image gets its own texture, and earlier sprites stay right', async () => {
  const colors = [
    [255, 0, 0],
    [0, 255, 0],
    [0, 0, 255],
    [255, 255, 0],
  ];
  const images = colors.map((color, i) => imageOf(i === 3 ? 2501 : 1500, 1500, `rgb(${color})`));
  let shown = 0;
  const widget = await showDrawing((canvas) => {
    for (const [i, image] of images.slice(0, shown).entries())
      new Sprite(image).render(canvas, { position: { x: i * 16, y: 0 }, size: Vector2.all(16) });
  });
  for (shown = 1; shown <= 4; shown++) {
    widget.step(0);
    for (let i = 0; i < shown; i++) expect(pixelAt(pixelsOf(widget), i * 16 + 15, 15)).toEqual([...colors[i], 255]);
  }
  expect(widget.stats).toMatchObject({ batchEnds: ['texture', 'end of frame'], atlas: { pages: 3, ownTextures: 1 } });
});

test('trimmed and turned frames draw as the plain picture does', async () => {
  const picture = (context) => {
    Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 6, 4);
    Object.assign(context, { fillStyle: 'lime' }).fillRect(0, 0, 2, 1);
  };
  const trim = { size: new Vector2(12, 10), offset: new Vector2(1, 3) };
  const sprites = [
    new Sprite(imageOf(12, 10, (x) => [x.translate(1, 3), picture(x)])),
    new PackedSprite(imageOf(6, 4, picture), { trim }),
    new PackedSprite(
      imageOf(4, 6, (x) => [x.transform(0, 1, -1, 0, 4, 0), picture(x)]),
      { trim, rotation: 'clockwise' },
    ),
    new PackedSprite(
      imageOf(4, 6, (x) => [x.transform(0, -1, 1, 0, 0, 6), picture(x)]),
      { trim, rotation: 'counterclockwise' },
    ),
  ];
  const shots = [];
  for (const sprite of sprites) shots.push(pixelsOf(await showDrawing((canvas) => sprite.render(canvas))));
  expect(pixelAt(shots[0], 1, 3)).toEqual([0, 255, 0, 255]);
  for (const shot of shots) expect(difference(shot, shots[0]).max).toBe(0);
});
