// The mean of up to 4 × 4 texels. Value 0: the way to the middle of a quarter of them.
vec4 effect(vec4 color, vec2 uv) {
  vec2 way = fl_uValues[0].xy;
  vec2 across = vec2(way.x, -way.y);
  vec2 at = fl_vAt.xy;
  return 0.25 * (fl_tap(at - way) + fl_tap(at + way) + fl_tap(at - across) + fl_tap(at + across));
}
