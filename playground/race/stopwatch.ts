import { type Entrant, HEIGHT, WIDTH } from './rules.js';

/** GL calls by their names, on the context or on an extension. */
const DRAW = /^(multiDraw|drawArrays|drawElements|drawRangeElements)/;
const UPLOAD = /^(buffer(Sub)?Data|(compressedTex|tex)(Sub)?Image)/;
const CLEAR_OR_COPY = /^(clear$|clearBuffer|copyTex|copyBuffer|blitFramebuffer|generateMipmap)/;
const EXTENSIONS = ['ANGLE_instanced_arrays', 'WEBGL_multi_draw'];

/** What one frame asks of GL. */
export interface Work {
  draws: number;
  quads: number;
  uploads: number;
}

/** Median milliseconds, and the work of one frame. */
export interface Lap extends Work {
  /** Main-thread time, with GL draws, uploads, copies and clears muted. */
  engine: number;
  /** Time until a pixel of the frame can be read back. */
  frame: number;
}

type Call = (...args: number[]) => void;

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

  /** The browser's name for what draws this entrant. */
  renderer(): string {
    const info = this.gl.getExtension('WEBGL_debug_renderer_info');
    return this.gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? this.gl.RENDERER);
  }

  /** Times for about `budget` milliseconds each way. */
  async lap(budget: number): Promise<Lap> {
    return { frame: await this.frame(budget), engine: await this.engine(budget), ...this.work() };
  }

  /** Call it before anything is muted: an engine whose uploads were swallowed may no longer draw all of its scene. */
  async frame(budget: number): Promise<number> {
    const wholeFrame = () => {
      this.entrant.step();
      this.read(1, 1);
    };
    wholeFrame();
    // The scripts warm up sooner with no draws to wait for.
    const restore = this.replace([DRAW], () => () => {});
    await sample(wholeFrame, budget / 2);
    restore();
    const time = median(await sample(wholeFrame, 1.5 * budget));
    const error = this.gl.getError();
    if (error) throw new Error(`GL reported error 0x${error.toString(16)}, so the frames may not be whole.`);
    return time;
  }

  async engine(budget: number): Promise<number> {
    const unmute = this.mute();
    await sample(this.entrant.step, budget);
    const time = median(await sample(this.entrant.step, budget));
    unmute();
    return time;
  }

  /** Counts one muted frame. */
  work(): Work {
    const work = { draws: 0, quads: 0, uploads: 0 };
    const restore = this.replace([DRAW, UPLOAD], (name) => (...args) => {
      if (UPLOAD.test(name)) work.uploads++;
      else {
        work.draws++;
        work.quads += quadsIn(name, args);
      }
    });
    this.entrant.step();
    restore();
    return work;
  }

  /** Swallows draws, uploads, copies and clears until the returned function is called. */
  mute(): () => void {
    return this.replace([DRAW, UPLOAD, CLEAR_OR_COPY], () => () => {});
  }

  private replace(kinds: RegExp[], standIn: (name: string) => Call): () => void {
    const originals: [Record<string, Call>, string, Call][] = [];
    for (const owner of [this.gl, ...EXTENSIONS.map((name) => this.gl.getExtension(name))]) {
      const calls = owner as Record<string, Call>;
      for (const name in calls) if (kinds.some((kind) => kind.test(name))) originals.push([calls, name, calls[name]]);
    }
    for (const [calls, name] of originals) calls[name] = standIn(name);
    return () => {
      for (const [calls, name, original] of originals) calls[name] = original;
    };
  }

  private read(width: number, height: number): Uint8Array {
    const pixels = new Uint8Array(width * height * 4);
    this.gl.readPixels(0, 0, width, height, this.gl.RGBA, this.gl.UNSIGNED_BYTE, pixels);
    return pixels;
  }
}

/** Every engine here draws a quad as six indices, or as an instance of four corners. NaN for a draw of another kind. */
function quadsIn(name: string, args: number[]): number {
  const instances = name.includes('Instanced') ? args[args.length - 1] : 1;
  if (name.startsWith('drawArrays')) return Math.ceil(args[2] / 6) * instances;
  return name.startsWith('drawElements') ? Math.ceil(args[1] / 6) * instances : Number.NaN;
}

/** At least five times of `work`, or three if those take seconds. Quick work is timed in groups, since the clock is coarse. */
async function sample(work: () => void, budget: number): Promise<number[]> {
  const times: number[] = [];
  for (let spent = 0; spent < budget || times.length < (spent > 2000 ? 3 : 5); ) {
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
