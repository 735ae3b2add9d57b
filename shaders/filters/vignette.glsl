// Value 0: the colour. 1: where it begins and where it is full, from the middle (0) to a corner (1); and 1 to cover
// clear pixels too.
vec4 effect(vec4 color, vec2 uv) {
  vec4 shade = fl_uValues[0] * smoothstep(fl_uValues[1].x, fl_uValues[1].y, length(uv - 0.5) * 1.41421);
  return color * (1.0 - shade.a) + shade * max(color.a, fl_uValues[1].z);
}
