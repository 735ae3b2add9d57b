// The soak's game, which runs in the page. Every round plays the same moves, with new objects, keys and numbers.
import fontUrl from '@fontsource/inter/files/inter-latin-400-normal.woff2?url';
import * as F from 'flamelet';
import { countGlObjects } from '../support/count-gl-objects.js';

const DT = 1 / 60;
/** Frames that each guest stays. */
const STAY = 12;
/** Frames between arrivals. */
const GAP = 3;
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4"><circle cx="2" cy="2" r="2" fill="teal"/></svg>';
const size = { x: 12, y: 12 };

/** Starts the game. `play` runs a round, and `measure` reads the counts between rounds. */
export async function startChurn() {
  const glObjects = countGlObjects();
  const font = await F.Font.load(fontUrl);
  const svg = await F.Svg.load(`data:image/svg+xml,${encodeURIComponent(SVG)}`);
  const parent = document.body.appendChild(document.createElement('div'));
  const resize = (width, height) => Object.assign(parent.style, { width: `${width}px`, height: `${height}px` });
  resize(64, 48);
  const game = new F.FlameGame();
  const done = { frames: 0, components: 0, images: 0, collisions: 0, taps: 0, resizes: -1, losses: 0 };
  const errors = [];
  game.onError = (error, { path }) => errors.push(`${path}: ${error.stack}`);
  game.onGameResize = () => done.resizes++;
  const overlayBuilderMap = { menu: () => document.createElement('button') };
  const widget = new F.GameWidget({ game, parent, autoStart: false, overlayBuilderMap });
  await widget.ready;
  const gl = widget.canvas.getContext('webgl2');
  const kinds = guests(game, font, svg, done);

  async function loseContext() {
    const extension = gl.getExtension('WEBGL_lose_context');
    const after = (name) => new Promise((resolve) => widget.canvas.addEventListener(name, resolve, { once: true }));
    extension.loseContext();
    await after('webglcontextlost');
    widget.step(0);
    setTimeout(() => extension.restoreContext());
    await after('webglcontextrestored');
    done.losses++;
  }

  function tap() {
    const { left, top, width, height } = widget.canvas.getBoundingClientRect();
    const at = { clientX: left + width / 2, clientY: top + height / 2 };
    for (const type of ['pointerdown', 'pointerup']) widget.canvas.dispatchEvent(new PointerEvent(type, at));
  }

  async function play(frames, losesContext) {
    const present = [];
    for (let frame = 0; frame < frames; frame++, done.frames++) {
      // The last frames only empty the world, so that each round ends alike.
      if (frame % GAP === 0 && frame < frames - STAY - 2) {
        const guest = kinds[(frame / GAP) % kinds.length](done.frames, frame);
        guest.position.setValues(((frame * 7) % 40) - 26, ((frame * 11) % 30) - 21);
        present[frame + STAY] = game.world.add(guest);
        done.components += 1 + [...guest.descendants()].length;
      }
      present[frame]?.removeFromParent();
      game.camera.viewfinder.zoom = 1 + (frame % 200) / 200;
      if (frame % 25 === 0) [tap(), game.overlays.toggle('menu')];
      if (frame % 250 === 100) {
        resize(64 + ((frame * 3) % 33), 48 + (frame % 17));
        for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
      }
      if (frame === 510 && losesContext) await loseContext();
      widget.step(DT);
      if (frame % 10 === 0) {
        // Waits for the GPU, and lets promises and timers run.
        gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
        await new Promise((resolve) => setTimeout(resolve));
      }
      if (errors.length > 0) throw new Error(errors[0]);
    }
    if (gl.getError() !== gl.NO_ERROR) throw new Error('WebGL reported an error.');
  }

  const measure = () => ({
    'GL objects': glObjects.count(),
    'Atlas pages': widget.stats.atlas.pages,
    'Atlas images': widget.stats.atlas.images,
    'Atlas pixels': widget.stats.atlas.usedPixels,
    'Cached images': game.images.keys.length,
    Components: [...game.descendants()].length,
  });
  return { play, measure, done };
}

/** Makers of components. `id` never repeats; `frame` counts from the start of the round. */
function guests(game, font, svg, done) {
  const paint = (id) => new F.Paint({ color: `rgb(${id % 256} ${(id >> 8) % 256} 200)` });
  const shared = new F.Sprite(game.images.add('shared', new ImageData(16, 16)));
  const pictured = (id, side) => {
    const key = `image ${id}`;
    const guest = new F.SpriteComponent({ sprite: new F.Sprite(game.images.add(key, new ImageData(side, 24))), size });
    guest.onRemove = () => game.images.clear(key);
    done.images++;
    return guest;
  };
  const label = (id, options) => {
    const guest = new F.TextComponent({ textRenderer: new F.TextPaint({ fontSize: 8 + (id % 5), ...options }) });
    guest.update = () => Object.assign(guest, { text: `Score ${done.frames}` });
    return guest;
  };
  const collider = (id, hitbox) =>
    Object.assign(
      new F.RectangleComponent({ size, paint: paint(Math.abs(id)), key: `box ${id}`, children: [hitbox] }),
      {
        onCollisionStart: () => done.collisions++,
        onTapDown: () => done.taps++,
      },
    );
  const effects = () => [
    F.MoveEffect.by({ x: 9, y: 0 }, { duration: 0.2 }),
    F.RotateEffect.by(1, { duration: 0.1, infinite: true }),
    F.OpacityEffect.fadeOut({ duration: 5 }),
    new F.TimerComponent({ period: 0.1, repeat: true }),
  ];
  const sparks = new F.ParticleEmitter({ rate: 60, lifespan: 0.1 });
  const crate = () => new F.SpriteComponent({ sprite: shared, size });
  return [
    (id, frame) => pictured(id, frame % 130 === 0 ? 2100 : 8 + (frame % 90)),
    (id) => label(id, { font }),
    (id) => label(id, { color: paint(id).color }),
    (id) =>
      new F.PositionComponent({
        children: [collider(id, new F.RectangleHitbox()), collider(-id, new F.CircleHitbox())],
      }),
    () => new F.ParticleEmitterComponent({ emitter: sparks }),
    (id) => new F.CircleComponent({ radius: 5, paint: paint(id), children: effects() }),
    (id) => new F.StaticLayer({ children: [crate(), pictured(id, 16)] }),
    (id) =>
      new F.TextBoxComponent({ text: `Wave ${id} is near`, textRenderer: new F.TextPaint({ font, fontSize: 6 }) }),
    () => new F.SvgComponent({ svg, size }),
    () => F.ClipComponent.circle({ size, children: [crate()] }),
    () => new F.TextureLayer({ size, children: [crate()] }),
    () => Object.assign(crate(), { onLoad: async () => {} }),
    () => {
      const guest = new F.SpriteBatchComponent();
      guest.batch.add({ sprite: shared });
      return guest;
    },
  ];
}
