// Adds the other picture as light. Value 0: its strength.
vec4 effect(vec4 color, vec2 uv) {
  return vec4(color.rgb + sampleOther(vec2(0.0)).rgb * fl_uValues[0].x, color.a);
}
