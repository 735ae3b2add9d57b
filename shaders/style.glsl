// Gradients and colour filters, read from the record that src/draw/quads/style-record.ts writes.
#if FL_USES(FL_USES_STYLES)
FL_VARYING vec2 fl_vGradient;
#if FL_USES(FL_USES_MATRICES)
// The slot of a colour matrix: see src/draw/filters/matrix-record.ts.
flat FL_VARYING int fl_vMatrix;
#endif
// How far inside each side of the box that it is cut to.
FL_VARYING vec4 fl_vCut;

#if FL_IS_VERTEX
void fl_placeStyle(vec2 position, int meta) {
  vec4 linear = uintBitsToFloat(fl_fetchSlot(fl_styleSlot(meta), 0));
  fl_vGradient = mat2(linear) * position + uintBitsToFloat(fl_fetchSlot(fl_styleSlot(meta), 1).xy);
#if FL_USES(FL_USES_MATRICES)
  fl_vMatrix = (meta & 3) == FL_KIND_IMAGE ? int(fl_fetchSlot(fl_styleSlot(meta), 2).z) : 0;
#endif
}
#else
// The premultiplied colour at fl_vGradient. The stops follow the style record; a negative count means radial.
vec4 fl_gradientColor(int record, int count) {
  float along = count < 0 ? length(fl_vGradient) : fl_vGradient.x;
  uvec4 stop = fl_fetchSlot(record + 1, 0);
  vec4 color = fl_unpackColor(stop.y);
  for (int i = 2; i <= abs(count); i++) {
    float from = uintBitsToFloat(stop.x);
    stop = fl_fetchSlot(record + i, 0);
    color = mix(color, fl_unpackColor(stop.y), clamp((along - from) / max(uintBitsToFloat(stop.x) - from, 1e-7), 0.0, 1.0));
  }
  return vec4(color.rgb * color.a, color.a);
}

void fl_applyStyle(inout vec4 color) {
  if ((fl_vMeta & FL_FLAG_STYLED) == 0) return;
  uvec2 style = fl_fetchSlot(fl_styleSlot(fl_vMeta), 1).zw;
  if (style.x != 0u) color *= fl_gradientColor(fl_styleSlot(fl_vMeta), int(style.x));
  vec4 overlay = fl_unpackColor(style.y);
  color.rgb = color.rgb * (1.0 - overlay.a) + overlay.rgb * color.a;
#if FL_USES(FL_USES_MATRICES)
  if (fl_vMatrix != 0) {
    mat3x4 rows = mat3x4(
      uintBitsToFloat(fl_fetchSlot(fl_vMatrix, 0)),
      uintBitsToFloat(fl_fetchSlot(fl_vMatrix, 1)),
      uintBitsToFloat(fl_fetchSlot(fl_vMatrix + 1, 0))
    );
    color.rgb = clamp(color * rows, 0.0, color.a);
  }
#endif
}
#endif
#endif
