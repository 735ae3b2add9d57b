// What both stages share. The constants, and the words of a quad, are described in src/draw/quad-format.ts.
// FEATURES is defined as the sum of the USES_ bits that a batch needs, and IS_VERTEX as 1 or 0.
precision highp float;
precision highp int;

#define KIND_IMAGE 0
#define KIND_GLYPH 1
#define KIND_SHAPE 2
#define KIND_MESH 3
#define FLAG_PIXELATED 4
#define FLAG_ADDITIVE 8
#define FLAG_STYLED 16
#define FLAG_RECORD 32

#define USES_IMAGES 1
#define USES_GLYPHS 2
#define USES_SHAPES 4
#define USES_MIPMAPS 8
#define USES_STYLES 16
#define USES_MASK 32
#define USES_PIXELATED 64
#define USES_RETAINED 128
#define USES_BULK 256
#define USES_EFFECT 512
// Glyphs, shapes, pixel art and effects work in texels. With none of them, coordinates are scaled per vertex.
#define IN_TEXELS 582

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

// VARYING is `out` in the vertex stage and `in` in the fragment stage.
// Image, glyph: texels. Shape: device pixels from its centre. Mesh: x is the coverage.
VARYING vec2 vUv;
// Image, glyph: the box that samples stay inside. Shape: corner radii, then stroke thickness.
flat VARYING vec4 vBox;
flat VARYING vec4 vColor;
flat VARYING int vMeta;
#if FEATURES & (USES_SHAPES | USES_MIPMAPS)
// Shape: its half size. Image: x is the mipmap level.
flat VARYING vec2 vExtent;
#endif
