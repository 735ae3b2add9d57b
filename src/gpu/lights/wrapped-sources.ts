import type { SurfaceKind } from '../../draw/lights/light-commands.js';
import { defines } from '../programs/shader-source.js';

/** Beyond this many, they are all forgotten. */
const MAX_SOURCES = 64;

/** The sources of shaders, each with its `effect` renamed to `fl_ownEffect` and followed by GLSL that calls it. */
export class WrappedSources {
  private readonly known = { normals: new Map<string, string>(), glow: new Map<string, string>() };

  constructor(private readonly wrapper: string) {}

  /** `own` is empty for a draw with no shader. */
  of(own: string, surface: SurfaceKind): string {
    const known = this.known[surface];
    let source = known.get(own);
    if (source) return source;
    const constants = defines({ HAS_OWN_EFFECT: own ? 1 : 0, DRAWS_NORMALS: surface === 'normals' ? 1 : 0 });
    source = renamed('effect', 'fl_ownEffect', own) + constants + this.wrapper;
    if (known.size === MAX_SOURCES) known.clear();
    known.set(own, source);
    return source;
  }
}

/** GLSL whose function `name` has another name, so that one of that name can wrap it. */
export function renamed(name: string, other: string, source: string): string {
  return `#define ${name} ${other}\n${source}\n#undef ${name}\n`;
}
