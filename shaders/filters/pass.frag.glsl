uniform highp sampler2DArray fl_uInput;
uniform highp sampler2DArray fl_uOther;
#if FL_IS_MASKED
uniform highp sampler2DArray fl_uMask;
#endif
out vec4 fl_fragColor;

// A picture has a clear rim, so clamping to that makes all beyond it clear.
vec4 fl_tap(vec2 at) {
  return texture(fl_uInput, vec3(clamp(at, fl_uPass[FL_INPUT + 1].xy, fl_uPass[FL_INPUT + 1].zw), 0.0));
}

vec4 sampleNear(vec2 offset) {
  return fl_tap(fl_vAt.xy + mat2(fl_uPass[FL_INPUT + 2]) * offset);
}

vec4 sampleOther(vec2 offset) {
  vec2 at = fl_vAt.zw + mat2(fl_uPass[FL_OTHER + 2]) * offset;
  return texture(fl_uOther, vec3(clamp(at, fl_uPass[FL_OTHER + 1].xy, fl_uPass[FL_OTHER + 1].zw), 0.0));
}

vec2 boxSize() {
  return fl_uPass[FL_FRAME].zw;
}

vec2 imageSize() {
  return fl_uPass[FL_FRAME + 2].xy;
}

vec4 sampleImage(vec2 uv) {
  return sampleNear((uv - fl_vPlace.xy) * boxSize());
}

// What to divide a premultiplied colour by. Added light has more colour than alpha.
float fl_weightOf(vec4 color) {
  return max(max(color.r, color.g), max(max(color.b, color.a), 1e-4));
}

vec4 effect(vec4 color, vec2 uv);

void main() {
  vec4 color = effect(fl_tap(fl_vAt.xy), fl_vPlace.xy);
#if FL_IS_MASKED
  color *= texelFetch(fl_uMask, ivec3(gl_FragCoord.xy, 0), 0).r;
#endif
#if FL_IS_LAST
  fl_fragColor = clamp(color, 0.0, 1.0) * fl_uPass[FL_FRAME + 2].z;
#else
  fl_fragColor = color * step(max(abs(fl_vPlace.z), abs(fl_vPlace.w)), 1.0);
#endif
}
