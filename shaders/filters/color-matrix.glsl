// Values 0 to 3: the rows for red, green, blue and alpha. 4: what is added to each.
vec4 effect(vec4 color, vec2 uv) {
  float weight = fl_weightOf(color);
  mat4 rows = mat4(fl_uValues[0], fl_uValues[1], fl_uValues[2], fl_uValues[3]);
  vec4 result = clamp(vec4(color.rgb / weight, color.a) * rows + fl_uValues[4], 0.0, 1.0);
  return vec4(result.rgb * (result.a + weight - color.a), result.a);
}
