import { type Entrant, HEIGHT, WIDTH } from './rules.js';

const DRAWS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'];
const UPLOADS = ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D', 'texSubImage3D'];

/** Median milliseconds, and the draw calls of one frame. */
export interface Lap {
  /** Main-thread time, with GL draws and uploads muted. */
  engine: number;
  /** Time until a pixel of the frame can be read back. */
  frame: number;
  draws: number;
}

function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

/** Times an entrant from outside, through its GL context, in the same way for every engine. */
export class Stopwatch {
  private readonly gl: WebGLRenderingContext;

  constructor(private readonly entrant: Entrant) {
    this.gl = (entrant.canvas.getContext('webgl2') ?? entrant.canvas.getContext('webgl')) as WebGLRenderingContext;
  }

  /** The picture after three steps, averaged over blocks of 4 × 4 pixels, as RGB. */
  picture(): number[] {
    for (let i = 0; i < 3; i++) this.entrant.step();
    const pixels = this.read(WIDTH, HEIGHT);
    const blocks = new Array((WIDTH * HEIGHT * 3) / 16).fill(0);
    for (let i = 0; i < pixels.length; i++) {
      const [x, y] = [(i >> 2) % WIDTH, Math.floor((i >> 2) / WIDTH)];
      if (i % 4 < 3) blocks[((y >> 2) * (WIDTH / 4) + (x >> 2)) * 3 + (i % 4)] += pixels[i] / 16;
    }
    return blocks;
  }

  /** Warms up, then times for about `budget` milliseconds each way. */
  async lap(budget: number): Promise<Lap> {
    const { entrant } = this;
    let draws = 0;
    const unmute = this.mute(() => draws++);
    await sample(entrant.step, budget);
    draws = 0;
    entrant.step();
    const drawsPerFrame = draws;
    const engine = median(await sample(entrant.step, budget));
    unmute();
    const wholeFrame = () => {
      entrant.step();
      this.read(1, 1);
    };
    wholeFrame();
    return { engine, frame: median(await sample(wholeFrame, 2 * budget)), draws: drawsPerFrame };
  }

  /** Swallows draws, uploads and clears until the returned function is called. */
  mute(onDraw = () => {}): () => void {
    const methods = this.gl as unknown as Record<string, unknown>;
    const names = [...DRAWS, ...UPLOADS, 'clear'].filter((name) => name in methods);
    const originals = names.map((name) => methods[name]);
    for (const name of names) methods[name] = DRAWS.includes(name) ? onDraw : () => {};
    return () => {
      for (const [i, name] of names.entries()) methods[name] = originals[i];
    };
  }

  private read(width: number, height: number): Uint8Array {
    const pixels = new Uint8Array(width * height * 4);
    this.gl.readPixels(0, 0, width, height, this.gl.RGBA, this.gl.UNSIGNED_BYTE, pixels);
    return pixels;
  }
}

/** At least five times of `work`. Quick work is timed in groups, since the clock is coarse. */
async function sample(work: () => void, budget: number): Promise<number[]> {
  const times: number[] = [];
  for (let spent = 0; spent < budget || times.length < 5; ) {
    const start = performance.now();
    let runs = 0;
    do {
      work();
      runs++;
    } while (performance.now() - start < 20);
    const time = performance.now() - start;
    times.push(time / runs);
    spent += time;
    await new Promise((resolve) => setTimeout(resolve));
  }
  return times;
}
