// A Gaussian along one line. Value 0: the middle texel's weight. Each later one: the way to a pair of texels, which
// one filtered tap reads, and their weight. FL_PAIRS lists those, since a loop is slow on a software rasteriser.
#define FL_PAIR(i) + (fl_tap(fl_vAt.xy + fl_uValues[i].xy) + fl_tap(fl_vAt.xy - fl_uValues[i].xy)) * fl_uValues[i].z

vec4 effect(vec4 color, vec2 uv) {
  return color * fl_uValues[0].x FL_PAIRS;
}
