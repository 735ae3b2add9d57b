// Value 0: 1 to keep what the other picture does not cover.
vec4 effect(vec4 color, vec2 uv) {
  return color * abs(fl_uValues[0].x - sampleOther(vec2(0.0)).a);
}
