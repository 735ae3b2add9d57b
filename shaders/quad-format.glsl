// What both stages share. The words of a quad are described in src/draw/quad-format.ts.
precision highp float;
precision highp int;

const int KIND_IMAGE = 0;
const int KIND_GLYPH = 1;
const int KIND_SHAPE = 2;
const int KIND_MESH = 3;
const int FLAG_PIXELATED = 4;
const int FLAG_ADDITIVE = 8;
const int FLAG_STYLED = 16;
const int FLAG_RECORD = 32;

uniform highp usampler2D uQuads;
// The image texture's width and height, and the size of one fixed-point step in texels.
uniform vec3 uTexture;

// Texel `part` (0 to 2) of a slot in the quad stream.
uvec4 fetchSlot(int slot, int part) {
  return texelFetch(uQuads, ivec2((slot & 511) * 3 + part, slot >> 9), 0);
}

vec4 unpackColor(uint word) {
  return vec4(uvec4(word, word >> 8, word >> 16, word >> 24) & 255u) * (1.0 / 255.0);
}

int styleSlot(int meta) {
  return int(uint(meta) >> 14);
}
