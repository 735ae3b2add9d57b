#ifdef MASKED
uniform lowp sampler2DArray uMask;
#endif
out vec4 fragColor;

void main() {
  int kind = vMeta & 3;
  vec4 color = vColor;
  float coverage = 1.0;
  vec2 fieldStyle = vec2(0.0);
#ifdef STYLED
  bool styled = (vMeta & FLAG_STYLED) != 0;
  if (styled) fieldStyle = uintBitsToFloat(fetchSlot(styleSlot(vMeta), 2).xy);
#endif

#ifdef GLYPHS
  // Derivatives are taken outside the branch, where every driver defines them.
  vec2 dx = dFdx(vUv);
  vec2 dy = dFdy(vUv);
  if (kind == KIND_GLYPH) coverage = glyphCoverage(fieldStyle, dx, dy);
#endif
#ifdef SHAPES
  if (kind == KIND_SHAPE) coverage = shapeCoverage();
  if (kind == KIND_MESH) coverage = vUv.x;
#endif
#if defined(IMAGES) && (defined(GLYPHS) || defined(SHAPES))
  if (kind == KIND_IMAGE) color *= sampleTexels(vUv);
#elif defined(IMAGES)
  color *= sampleTexels(vUv);
#endif

#ifdef STYLED
  if (styled) {
    uvec2 style = fetchSlot(styleSlot(vMeta), 1).zw;
    if (style.x != 0u) color *= gradientColor(styleSlot(vMeta), int(style.x));
    vec4 overlay = unpackColor(style.y);
    color.rgb = color.rgb * (1.0 - overlay.a) + overlay.rgb * color.a;
  }
#endif
#ifdef CUSTOM
  color = effect(color, vCorner);
#endif
#if defined(STYLED) || defined(CUSTOM)
  if ((vMeta & FLAG_ADDITIVE) != 0) color.a = 0.0;
#endif
#ifdef MASKED
  coverage *= texelFetch(uMask, ivec3(gl_FragCoord.xy, 0), 0).r;
#endif
  fragColor = color * coverage;
}
