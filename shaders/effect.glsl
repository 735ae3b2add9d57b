// What a user's FragmentShader defines, and what it may call.
#if FEATURES & USES_EFFECT
VARYING vec2 vCorner;

#if !IS_VERTEX
vec2 imageSize() {
  return vBox.zw - vBox.xy + 1.0;
}

vec4 sampleImage(vec2 uv) {
  return (vMeta & 3) == KIND_IMAGE ? sampleTexels(vBox.xy - 0.5 + uv * imageSize()) * vColor : vColor;
}

vec4 effect(vec4 color, vec2 uv);
#endif
#endif
