// Covers the scissor box with half of the light that falls on each pixel, or with what glows there.
#if FL_IS_VERTEX
void main() {
  gl_Position = vec4(vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0, 0.0, 1.0);
}
#else
uniform highp sampler2DArray fl_uGlow;
uniform highp sampler2DArray fl_uMask;
uniform highp sampler2D fl_uFine;
uniform highp sampler2D fl_uCoarse;
// From gl_FragCoord to the coarse map: a scale, then an offset.
uniform vec4 fl_uToCoarse;
// Half of the ambient light, then how much of the lighting shows.
uniform vec4 fl_uAmbient;
out vec4 fl_fragColor;

void main() {
  ivec3 pixel = ivec3(gl_FragCoord.xy, 0);
#if FL_HAS(FL_GLOW)
  fl_fragColor = texelFetch(fl_uGlow, pixel, 0);
#else
  vec3 light = fl_uAmbient.rgb;
  float strength = fl_uAmbient.a;
#if FL_HAS(FL_COARSE)
  light += textureLod(fl_uCoarse, gl_FragCoord.xy * fl_uToCoarse.xy + fl_uToCoarse.zw, 0.0).rgb;
#endif
#if FL_HAS(FL_FINE)
  light += texelFetch(fl_uFine, pixel.xy, 0).rgb;
#endif
#if FL_HAS(FL_MASK)
  strength *= texelFetch(fl_uMask, pixel, 0).r;
#endif
  fl_fragColor = vec4(mix(vec3(0.5), min(light, 1.0), strength), 0.0);
#endif
}
#endif
