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
