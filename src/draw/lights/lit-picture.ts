import type { Color } from '../../math/color.js';
import type { TextureAtlas } from '../atlas/texture-atlas.js';
import type { WordBuffer } from '../buffers/word-buffer.js';
import type { Canvas } from '../canvas.js';
import type { CommandKind } from '../commands/command.js';
import type { CommandList } from '../commands/command-list.js';
import type { Clip } from '../state/draw-state.js';
import type { LightsCommand, SurfaceCommand } from './light-commands.js';
import { COARSE_STEP, EDGE_STREAM, LIGHT_STREAM, LIGHT_WORDS, type LightRecord, NO_CONE } from './light-records.js';
import { type DrawnWorld, SurfacePass } from './surface-pass.js';
import { followUnlitPictures } from './unlit-pictures.js';

/** The kinds of command that lighting takes, whose drawers are in a layer above. */
export interface LightKinds {
  readonly surface: CommandKind<SurfaceCommand>;
  readonly lights: CommandKind<LightsCommand>;
  /** It draws nothing, and only keeps the world's quads out of the commands around them. */
  readonly fence: CommandKind;
}

/** The commands that light one camera's picture: `begin`, draw the world, `endWorld`, then `light`. */
export class LitPicture implements DrawnWorld {
  list!: CommandList;
  clip!: Clip;
  first = 0;
  frame = 0;
  private atlas!: TextureAtlas;
  private outerHook: (() => void) | null = null;
  private readonly normals: SurfacePass;
  private readonly glow: SurfacePass;

  /** `placeMaps` puts the surface maps of the images that were drawn so far in the atlas. */
  constructor(
    readonly depth: number,
    private readonly kinds: LightKinds,
    private readonly placeMaps: (atlas: TextureAtlas) => void,
  ) {
    this.normals = new SurfacePass('normals', kinds.surface);
    this.glow = new SurfacePass('glow', kinds.surface);
  }

  /** Where the edges of shadows go. */
  get edges(): WordBuffer {
    return this.list.streamOf(EDGE_STREAM);
  }

  begin({ writer: { list, state, atlas } }: Canvas): void {
    list.add(this.kinds.fence, state.clip, 'render target');
    this.list = list;
    this.clip = state.clip;
    this.atlas = atlas;
    this.frame = atlas.frame;
    this.first = list.length;
    this.outerHook = list.beforeSubmit;
    list.beforeSubmit = this.planEarly;
    this.normals.begin();
    this.glow.begin();
  }

  endWorld(): void {
    this.list.beforeSubmit = this.outerHook;
    this.list.add(this.kinds.fence, this.clip, 'render target');
  }

  /** `strength` is how much of the lighting shows, from 0 to 256. */
  light(ambient: Color, strength: number, records: readonly LightRecord[], count: number): void {
    const { list, normals, glow } = this;
    this.plan(count > 0);
    const command = list.add(this.kinds.lights, this.clip, 'render target');
    const stream = list.streamOf(LIGHT_STREAM);
    command.depth = this.depth;
    command.ambient[0] = (ambient.r * ambient.a) / 510;
    command.ambient[1] = (ambient.g * ambient.a) / 510;
    command.ambient[2] = (ambient.b * ambient.a) / 510;
    command.ambient[3] = strength / 256;
    command.lights = stream;
    command.edges = this.edges;
    command.hasNormals = normals.isNeeded;
    command.hasGlow = glow.isNeeded;
    command.glowBox.setBox(glow.box.left, glow.box.top, glow.box.right, glow.box.bottom);
    command.hasCones = false;

    command.firstSmooth = stream.usedWords / LIGHT_WORDS;
    for (let i = 0; i < count; i++) {
      if (records[i].halfCone !== NO_CONE) command.hasCones = true;
      if (!normals.isNeeded && records[i].isSmooth) records[i].write(stream, 2 * COARSE_STEP, 0);
    }
    command.firstSharp = stream.usedWords / LIGHT_WORDS;
    for (let i = 0; i < count; i++) {
      if (records[i].edgeCount === 0 && (normals.isNeeded || !records[i].isSmooth)) records[i].write(stream, 0, 0);
    }
    command.firstShadowed = stream.usedWords / LIGHT_WORDS;
    for (let i = 0, channel = 0; i < count; i++) {
      if (records[i].edgeCount === 0) continue;
      if (channel + records[i].channelCount > 4) channel = 0;
      records[i].write(stream, 0, channel);
      channel += records[i].channelCount;
    }
    command.end = stream.usedWords / LIGHT_WORDS;
  }

  private plan(needsNormals: boolean): void {
    this.placeMaps(this.atlas);
    followUnlitPictures(this.list, this.first);
    if (needsNormals) this.normals.plan(this);
    this.glow.plan(this);
  }

  /** The list is full in the middle of the world, and what it holds is about to go. */
  private readonly planEarly = (): void => {
    this.plan(true);
    this.first = 0;
    this.outerHook?.();
  };
}
