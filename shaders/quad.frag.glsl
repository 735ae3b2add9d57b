#if FL_USES(FL_USES_MASK)
uniform highp sampler2DArray fl_uMask;
#endif
out vec4 fl_fragColor;
#if FL_USES(FL_USES_EFFECT)
vec4 effect(vec4 color, vec2 uv);
#endif

void main() {
  vec4 color = fl_vColor;
  float coverage = 1.0;
#if FL_USES(FL_USES_PIXELATED)
  fl_tieBreak = 0.001 * sign(dFdx(fl_vUv) - dFdy(fl_vUv));
#endif
#if FL_USES(FL_USES_GLYPHS)
  fl_coverGlyph(coverage);
#endif
#if FL_USES(FL_USES_SHAPES)
  if ((fl_vMeta & 3) == FL_KIND_SHAPE) coverage = fl_shapeCoverage();
  if ((fl_vMeta & 3) == FL_KIND_FILL) coverage = min(fl_vUv.x, 1.0);
#endif
#if FL_USES(FL_USES_IMAGES)
#if FL_USES(FL_USES_GLYPHS | FL_USES_SHAPES)
  if ((fl_vMeta & 3) == FL_KIND_IMAGE)
#endif
#if FL_USES(FL_USES_FRAMES)
    color *= (fl_vMeta & FL_FLAG_FRAMED) != 0 ? fl_sampleFrame(fl_vCorner) : fl_sampleTexels(fl_vUv);
#else
    color *= fl_sampleTexels(fl_vUv);
#endif
#endif
#if FL_USES(FL_USES_TRIMS)
  vec2 fade = clamp(min(fl_vFade.xy, fl_vFade.zw), 0.0, 1.0);
  color *= fade.x * fade.y;
#endif
#if FL_USES(FL_USES_STYLES)
  fl_applyStyle(color);
  if (any(lessThan(fl_vCut, vec4(0.0)))) coverage = 0.0;
#endif
#if FL_USES(FL_USES_EFFECT)
  color = effect(color, fl_vCorner);
#endif
#if FL_USES(FL_USES_STYLES | FL_USES_EFFECT)
  if ((fl_vMeta & FL_FLAG_ADDITIVE) != 0) color.a = 0.0;
#endif
#if FL_USES(FL_USES_ROUND_CUTS)
  coverage *= fl_roundCutCoverage();
#endif
#if FL_USES(FL_USES_MASK)
  coverage *= texelFetch(fl_uMask, ivec3(gl_FragCoord.xy, 0), 0).r;
#endif
  fl_fragColor = color * coverage;
}
