// A shadow or a glow, from the blurred picture. Value 0: its colour. 1: its offset and its strength.
// 2: 1 if it lies inside the edge, and 1 if the picture itself is left out.
vec4 effect(vec4 color, vec2 uv) {
  vec4 blurred = sampleOther(-fl_uValues[1].xy);
  float isInner = fl_uValues[2].x;
  float amount = mix(blurred.a, 1.0 - blurred.a, isInner);
#ifdef FL_OWN_COLORS
  vec4 halo = blurred * (min(amount * fl_uValues[1].z, 1.0) / fl_weightOf(blurred));
#else
  vec4 halo = fl_uValues[0] * min(amount * fl_uValues[1].z, 1.0);
#endif
  return color * ((1.0 - fl_uValues[2].y) * (1.0 - isInner * halo.a)) + halo * mix(1.0 - color.a, color.a, isInner);
}
