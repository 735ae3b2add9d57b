import fragment from '../../../shaders/lights/surface.frag.glsl?raw';
import vertex from '../../../shaders/lights/surface.vert.glsl?raw';
import type { Texture } from '../../draw/atlas/texture.js';
import type { SurfaceKind } from '../../draw/lights/light-commands.js';
import { CELL_SIZE, SurfaceTable, TABLE_FOLD, TABLE_SIDE } from '../../draw/lights/surface-table.js';
import type { Effect, Material } from '../../draw/paint/material.js';
import type { Part } from '../../draw/parts.js';
import { USES_MIPMAPS } from '../../draw/quads/quad-format.js';
import type { Device } from '../device.js';
import type { EffectBinder } from '../effects/effect-binder.js';
import { EffectPrograms } from '../effects/effect-programs.js';
import type { Program, UniformSetters } from '../programs/program.js';
import { defines } from '../programs/shader-source.js';

/** The joined sources of more users' shaders than this are forgotten. */
const MAX_SOURCES = 64;
const NO_TEXTURES = {};

/** Stands in for a draw's own shader, so that any kind of draw gives its normals or its glow in place of its colours. */
export class SurfaceBinder implements Part, Pick<EffectBinder, 'choose' | 'upload' | 'setUniforms'> {
  private readonly effect = { source: '', uniforms: {}, textures: NO_TEXTURES, setAt: {}, binder: SurfaceBinder };
  private readonly material = { blend: 'normal' as Material['blend'], effect: this.effect as Effect };
  private readonly byCorners = new Map<string, EffectPrograms>();
  private readonly sources = { normals: new Map<string, string>(), glow: new Map<string, string>() };
  private readonly toCell = new Float32Array(2);
  /** The draw's own shader, which still decides its colour and its holes. */
  private own: Effect | null = null;
  private table: SurfaceTable | undefined;
  private needsMipmaps = false;
  private cells: WebGLTexture | null = null;
  private maps: WebGLTexture | null = null;

  constructor(private readonly device: Device) {}

  /** The material to draw with in place of `material`. It holds until the next call. */
  standIn({ blend, effect }: Material, texture: Texture | null, surface: SurfaceKind): Material {
    const { toCell } = this;
    this.own = effect;
    this.table = SurfaceTable.inUse(texture, this.device.atlas.frame);
    toCell[0] = texture && this.table ? TABLE_SIDE / (2 * texture.width * texture.unit) : 0;
    toCell[1] = texture && this.table ? TABLE_SIDE / (2 * texture.height * texture.unit) : 0;
    this.effect.source = this.sourceFor(surface, effect?.source ?? '');
    this.effect.textures = effect?.textures ?? NO_TEXTURES;
    this.material.blend = blend;
    return this.material;
  }

  choose(effect: Effect, features: number, corners: string): Program {
    let programs = this.byCorners.get(corners);
    if (!programs) {
      const constants = defines({ CELL_SIZE, TABLE_SIDE, TABLE_FOLD });
      programs = new EffectPrograms(
        this.device.gl,
        constants + renamed('fl_fetchCorner', 'fl_fetchPlainCorner', corners) + vertex,
      );
      this.byCorners.set(corners, programs);
    }
    this.needsMipmaps = (features & USES_MIPMAPS) !== 0;
    return programs.choose(effect, features);
  }

  upload(): void {
    const { own, table, device } = this;
    if (own) this.binderOf(own).upload(own);
    this.maps = table?.maps ? device.images.textureFor(table.maps, this.needsMipmaps) : null;
    this.cells = table ? device.data.textureFor(table.buffer) : null;
  }

  setUniforms(_effect: Effect, set: UniformSetters): void {
    const { own } = this;
    if (own) this.binderOf(own).setUniforms(own, set);
    set.fl_uSurfaceTable?.(this.cells);
    set.fl_uSurfaces?.(this.maps);
    set.fl_uToCell?.(this.toCell);
    set.fl_uKeepsColor?.(this.material.blend === 'multiply' ? 1 : 0);
  }

  endFrame(): void {
    this.own = null;
    this.table = undefined;
    this.effect.textures = NO_TEXTURES;
  }

  private binderOf({ binder }: Effect): EffectBinder {
    return this.device.parts.of(binder as typeof EffectBinder);
  }

  private sourceFor(surface: SurfaceKind, own: string): string {
    const sources = this.sources[surface];
    let source = sources.get(own);
    if (source) return source;
    const constants = defines({ HAS_OWN_EFFECT: own ? 1 : 0, DRAWS_NORMALS: surface === 'normals' ? 1 : 0 });
    source = renamed('effect', 'fl_ownEffect', own) + constants + fragment;
    if (sources.size === MAX_SOURCES) sources.clear();
    sources.set(own, source);
    return source;
  }
}

/** GLSL whose function `name` has another name, so that one of that name can wrap it. */
function renamed(name: string, other: string, source: string): string {
  return `#define ${name} ${other}\n${source}\n#undef ${name}\n`;
}
