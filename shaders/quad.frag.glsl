// coverGlyph, applyStyle and effect are in parts that ship only with the features that use them.
#if FEATURES & USES_MASK
uniform highp sampler2DArray uMask;
#endif
out vec4 fragColor;

void main() {
  vec4 color = vColor;
  float coverage = 1.0;
#if FEATURES & USES_GLYPHS
  coverGlyph(coverage);
#endif
#if FEATURES & USES_SHAPES
  if ((vMeta & 3) == KIND_SHAPE) coverage = shapeCoverage();
  if ((vMeta & 3) == KIND_MESH) coverage = vUv.x;
#endif
#if FEATURES & USES_IMAGES
#if FEATURES & (USES_GLYPHS | USES_SHAPES)
  if ((vMeta & 3) == KIND_IMAGE)
#endif
    color *= sampleTexels(vUv);
#endif
#if FEATURES & USES_STYLES
  applyStyle(color);
#endif
#if FEATURES & USES_EFFECT
  color = effect(color, vCorner);
#endif
#if FEATURES & (USES_STYLES | USES_EFFECT)
  if ((vMeta & FLAG_ADDITIVE) != 0) color.a = 0.0;
#endif
#if FEATURES & USES_MASK
  coverage *= texelFetch(uMask, ivec3(gl_FragCoord.xy, 0), 0).r;
#endif
  fragColor = color * coverage;
}
