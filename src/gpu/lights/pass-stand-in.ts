import wrapper from '../../../shaders/lights/surface-pass.glsl?raw';
import type { PassShader } from '../../draw/commands/pass-command.js';
import type { SurfaceKind } from '../../draw/lights/light-commands.js';
import { WrappedSources } from './wrapped-sources.js';

/** Stands in for the shader of a filter's last pass, so that its picture hides the normals and glows under it. */
export class PassStandIn implements PassShader {
  source = '';
  uniforms: PassShader['uniforms'] = {};
  textures: PassShader['textures'] = {};
  private readonly sources = new WrappedSources(wrapper);

  /** It holds until the next call. */
  of({ source, uniforms, textures }: PassShader, surface: SurfaceKind): PassShader {
    this.source = this.sources.of(source, surface);
    this.uniforms = uniforms;
    this.textures = textures;
    return this;
  }
}
