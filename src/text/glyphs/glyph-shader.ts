import glsl from '../../../shaders/glyph.glsl?raw';
import { USES_GLYPHS } from '../../draw/quads/quad-format.js';
import { withShaderPart } from '../../draw/quads/shader-parts.js';

/** What a batch with glyphs needs of the shader. */
export const GLYPHS = /* @__PURE__ */ withShaderPart(USES_GLYPHS, glsl);
