// VARYING is `out` in the vertex stage and `in` in the fragment stage.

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
