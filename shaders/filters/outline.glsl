// Grows the input's alpha by a ring of taps. Value 0: the outline's colour. 1: the ring's radius; 1 in the last pass,
// which lays the outline around the other picture; and 1 if that picture itself is left out.
float fl_mostOf(vec2 way) {
  vec2 across = vec2(-way.y, way.x);
  return max(max(sampleNear(way).a, sampleNear(-way).a), max(sampleNear(across).a, sampleNear(-across).a));
}

vec4 effect(vec4 color, vec2 uv) {
  float radius = fl_uValues[1].x;
  float grown = max(color.a, max(fl_mostOf(vec2(radius, 0.0)), fl_mostOf(vec2(0.70711) * radius)));
  grown = max(grown, max(fl_mostOf(vec2(0.92388, 0.38268) * radius), fl_mostOf(vec2(0.38268, 0.92388) * radius)));
  vec4 body = sampleOther(vec2(0.0));
  vec4 outlined = body * (1.0 - fl_uValues[1].z) + fl_uValues[0] * max(grown - body.a, 0.0);
  return mix(vec4(grown), outlined, fl_uValues[1].y);
}
