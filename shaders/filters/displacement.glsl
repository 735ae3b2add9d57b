// uv counts repeats of the map. Value 0: the farthest shift along each axis.
uniform sampler2D map;

vec4 effect(vec4 color, vec2 uv) {
  vec4 push = texture(map, uv);
  // A level of 128 leaves a point exactly where it is, and so does a clear texel.
  return sampleNear(max((push.rg * 255.0 - 128.0 * push.a) / 127.0, -1.0) * fl_uValues[0].xy);
}
