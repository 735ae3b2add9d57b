// Gradients and colour filters, read from the record that src/draw/style-record.ts writes.
#if FEATURES & USES_STYLES
VARYING vec2 vGradient;

int styleSlot(int meta) {
  return int(uint(meta) >> 14);
}

#if IS_VERTEX
// A slot that holds a record is shrunk to nothing.
void placeStyle(inout vec2 position, int meta) {
  vec4 linear = uintBitsToFloat(fetchSlot(styleSlot(meta), 0));
  vGradient = mat2(linear) * position + uintBitsToFloat(fetchSlot(styleSlot(meta), 1).xy);
  if ((meta & FLAG_RECORD) != 0) position = vec2(0.0);
}
#else
// The premultiplied colour at vGradient. The stops follow the style record; a negative count means radial.
vec4 gradientColor(int record, int count) {
  float along = count < 0 ? length(vGradient) : vGradient.x;
  uvec4 stop = fetchSlot(record + 1, 0);
  vec4 color = unpackColor(stop.y);
  for (int i = 2; i <= abs(count); i++) {
    float from = uintBitsToFloat(stop.x);
    stop = fetchSlot(record + i, 0);
    color = mix(color, unpackColor(stop.y), clamp((along - from) / max(uintBitsToFloat(stop.x) - from, 1e-7), 0.0, 1.0));
  }
  return vec4(color.rgb * color.a, color.a);
}

void applyStyle(inout vec4 color) {
  if ((vMeta & FLAG_STYLED) == 0) return;
  uvec2 style = fetchSlot(styleSlot(vMeta), 1).zw;
  if (style.x != 0u) color *= gradientColor(styleSlot(vMeta), int(style.x));
  vec4 overlay = unpackColor(style.y);
  color.rgb = color.rgb * (1.0 - overlay.a) + overlay.rgb * color.a;
}
#endif
#endif
