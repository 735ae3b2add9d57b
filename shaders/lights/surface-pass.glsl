// The result of a filter, as lighting sees it: flat and with no glow, wherever it covers what is under it.
vec4 effect(vec4 color, vec2 uv) {
  float flatSlope = FL_DRAWS_NORMALS == 1 ? 128.0 / 255.0 : 0.0;
  return vec4(flatSlope, flatSlope, 0.0, 1.0) * clamp(fl_ownEffect(color, uv).a, 0.0, 1.0);
}
