// What both stages share. A quad's words, and the FL_ constants, are in src/draw/quads/quad-format.ts.
// FL_FEATURES is the sum of the USES_ bits that a batch needs. Users' code follows ours, so every global has a prefix.
precision highp float;
precision highp int;

#define FL_USES(bits) ((FL_FEATURES & (bits)) != 0)
// With none of these, texture coordinates are scaled once for each vertex, not for each pixel.
#define FL_IN_TEXELS FL_USES(FL_USES_GLYPHS | FL_USES_SHAPES | FL_USES_PIXELATED | FL_USES_FRAMES | FL_USES_EFFECT)

uniform highp usampler2D fl_uQuads;
// From texels to texture coordinates: a scale, then an offset. It turns a render target the right way up.
uniform vec4 fl_uFromTexels;

// Texel `part` (0 to 2) of a slot in the quad stream.
uvec4 fl_fetchSlot(int slot, int part) {
  return texelFetch(fl_uQuads, ivec2((slot & (FL_QUADS_PER_ROW - 1)) * 3 + part, slot >> FL_ROW_SHIFT), 0);
}

int fl_styleSlot(int meta) {
  return int(uint(meta) >> FL_STYLE_SHIFT);
}

vec4 fl_unpackColor(uint word) {
  return vec4(uvec4(word, word >> 8, word >> 16, word >> 24) & 255u) * (1.0 / 255.0);
}

// FL_VARYING is `out` in the vertex stage and `in` in the fragment stage.
// Image, glyph: texels. Shape: device pixels from its centre. Fill: x is the coverage.
FL_VARYING vec2 fl_vUv;
// Image, glyph: the box that samples stay inside. Shape: corner radii, then stroke thickness.
flat FL_VARYING vec4 fl_vBox;
flat FL_VARYING int fl_vMeta;
#if FL_USES(FL_USES_VERTEX_COLORS)
FL_VARYING vec4 fl_vColor;
#else
flat FL_VARYING vec4 fl_vColor;
#endif
#if FL_USES(FL_USES_SHAPES | FL_USES_MIPMAPS)
// Shape: its half size. Image: x is the mipmap level.
flat FL_VARYING vec2 fl_vExtent;
#endif
#if FL_USES(FL_USES_FRAMES | FL_USES_EFFECT)
// From 0 to 1 over the sprite or shape.
FL_VARYING vec2 fl_vCorner;
#endif
#if FL_USES(FL_USES_TRIMS)
// For each side of a trimmed frame: 0 where its pixels have faded out, and 1 or more where they are whole.
FL_VARYING vec4 fl_vFade;
#endif
#if FL_USES(FL_USES_PIXEL_ART)
// How many texels wide the edge between two of them is.
flat FL_VARYING vec2 fl_vEdge;
#endif
#if FL_USES(FL_USES_FRAMES)
// For FLAG_FRAMED, in texels: the frame's two axes; its origin and its size; and the box of the stored pixels.
flat FL_VARYING vec4 fl_vFrameAxes;
flat FL_VARYING vec4 fl_vFrame;
flat FL_VARYING vec4 fl_vKept;
#endif
