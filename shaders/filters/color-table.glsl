// Value 0: the levels of a channel, the squares in a row of the table, and how much of the result to use.
uniform sampler2D table;

vec3 fl_lookUp(vec2 redGreen, float blue) {
  float row = floor((blue + 0.5) / fl_uValues[0].y);
  vec2 texel = vec2(blue - row * fl_uValues[0].y, row) * fl_uValues[0].x + redGreen + 0.5;
  return texture(table, texel / vec2(textureSize(table, 0))).rgb;
}

vec4 effect(vec4 color, vec2 uv) {
  float weight = fl_weightOf(color);
  float last = fl_uValues[0].x - 1.0;
  vec3 level = color.rgb / weight * last;
  float below = min(floor(level.b), last - 1.0);
  vec3 found = mix(fl_lookUp(level.rg, below), fl_lookUp(level.rg, below + 1.0), level.b - below);
  return vec4(mix(color.rgb, found * weight, fl_uValues[0].z), color.a);
}
