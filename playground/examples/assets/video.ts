// Video and live canvases
// The dial is a Canvas 2D that changes once a second, and is uploaded only then. The screen and the flag share one video: a stream, until you drop a file of your own.
import {
  Anchor,
  CameraComponent,
  CanvasImage,
  FlameGame,
  Mesh,
  MeshComponent,
  Paint,
  RectangleComponent,
  Sprite,
  SpriteComponent,
  TimerComponent,
  VideoImage,
  type VideoSource,
} from 'flamelet';
import type { Page } from '../../shell/page.js';
import { drawDial, filmSunset } from './video/pictures.js';

const COLUMNS = 24;

/** A strip of triangles that waves. */
class Flag extends MeshComponent {
  private time = 0;

  constructor() {
    const uvs = Array.from({ length: COLUMNS + 1 }, (_, i) => [i / COLUMNS, 0, i / COLUMNS, 1]).flat();
    const indices = Array.from({ length: COLUMNS }, (_, i) => [0, 1, 2, 2, 1, 3].map((k) => 2 * i + k)).flat();
    super({ position: { x: 660, y: 100 }, mesh: new Mesh({ positions: uvs, uvs, indices }) });
    this.add(new RectangleComponent({ position: { x: -6, y: -12 }, size: { x: 6, y: 190 } }));
  }

  override update(dt: number): void {
    this.time += dt;
    const { positions, uvs } = this.mesh as Mesh;
    for (let i = 0; i < uvs.length; i += 2) {
      positions[i] = 250 * uvs[i];
      positions[i + 1] = 140 * uvs[i + 1] + 18 * uvs[i] * Math.sin(8 * uvs[i] - 4 * this.time);
    }
  }
}

export default async (page: Page) => {
  const game = new FlameGame({ camera: CameraComponent.withFixedResolution({ width: 960, height: 540 }) });
  const frame = new RectangleComponent({ position: { x: 40, y: 96 }, size: { x: 580, y: 335 } });
  const screen = frame.add(new SpriteComponent({ position: { x: 10, y: 10 }, size: { x: 560, y: 315 } }));
  const flag = new Flag();
  let video: VideoImage | undefined;

  async function show(source: VideoSource): Promise<void> {
    const next = await VideoImage.load(source, { game, autoplay: true, loop: true, muted: true });
    video?.dispose();
    video = next;
    screen.sprite = (flag.mesh as Mesh).sprite = new Sprite(next);
  }

  const canvas = Object.assign(document.createElement('canvas'), { width: 320, height: 320 });
  const dial = new CanvasImage({ canvas });
  const redraw = () => {
    drawDial(canvas, new Date());
    dial.invalidate();
  };
  redraw();

  frame.paint = new Paint({ color: '#090b14' });
  game.backgroundColor = () => '#1b2033';
  game.camera.viewfinder.anchor = Anchor.topLeft;
  game.world.addAll([
    frame,
    flag,
    new SpriteComponent({ sprite: new Sprite(dial, { resolution: 2 }), position: { x: 705, y: 290 } }),
    new TimerComponent({ period: 1, repeat: true, onTick: redraw }),
  ]);

  const film = filmSunset();
  page.onLeave(() => {
    film.stop();
    video?.dispose();
    dial.dispose();
  });
  await show(film.stream);
  page.toggle('Playing', true, (isOn) => (isOn ? video?.play() : video?.pause()));
  page.onFiles('Your video', ([file]) => show(file));
  return game;
};
