// VARYING is `out` in the vertex stage and `in` in the fragment stage.

// A batch of nothing but smooth images has its coordinates scaled to 0–1 per vertex, not per pixel.
#if defined(PIXELATED) || defined(GLYPHS) || defined(SHAPES) || defined(CUSTOM)
#define IN_TEXELS
#endif

// Image, glyph: texels. Shape: device pixels from its centre. Mesh: x is the coverage.
VARYING vec2 vUv;
// Image, glyph: the box that samples stay inside. Shape: corner radii, then stroke thickness.
flat VARYING vec4 vBox;
flat VARYING vec4 vColor;
flat VARYING int vMeta;
#if defined(SHAPES) || defined(MINIFIED)
// Shape: its half size. Image: x is the mipmap level.
flat VARYING vec2 vExtent;
#endif
#ifdef STYLED
VARYING vec2 vGradient;
#endif
#ifdef CUSTOM
VARYING vec2 vCorner;
#endif
