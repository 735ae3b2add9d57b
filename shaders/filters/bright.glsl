// What is brighter than a threshold, in 2 × 2 texels or one. Value 0: the way to a texel's middle, and the threshold.
vec4 fl_brightAt(vec2 way) {
  vec4 color = fl_tap(fl_vAt.xy + way);
  float level = max(color.r, max(color.g, color.b));
  float threshold = fl_uValues[0].z;
  return color * (max(level - threshold, 0.0) / max(level * (1.0 - threshold), 1e-4));
}

vec4 effect(vec4 color, vec2 uv) {
  vec2 way = fl_uValues[0].xy;
  vec2 across = vec2(way.x, -way.y);
  return 0.25 * (fl_brightAt(way) + fl_brightAt(-way) + fl_brightAt(across) + fl_brightAt(-across));
}
