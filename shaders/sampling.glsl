uniform highp sampler2DArray uImages;

// The quad's image at a point given in texels.
vec4 sampleTexels(vec2 texels) {
#ifdef PIXELATED
  // The nudge settles pixel centres that fall exactly on a texel's edge the same way across a quad.
  if ((vMeta & FLAG_PIXELATED) != 0 && (vMeta & 3) == KIND_IMAGE) texels = floor(texels + 0.001) + 0.5;
#endif
  vec3 at = vec3(clamp(texels, vBox.xy, vBox.zw), (vMeta >> 6) & 255);
#ifdef IN_TEXELS
  at.xy /= uTexture.xy;
#endif
#ifdef MINIFIED
  return textureLod(uImages, at, vExtent.x);
#else
  return textureLod(uImages, at, 0.0);
#endif
}

#ifdef CUSTOM
vec2 imageSize() {
  return vBox.zw - vBox.xy + 1.0;
}

vec4 sampleImage(vec2 uv) {
  return (vMeta & 3) == KIND_IMAGE ? sampleTexels(vBox.xy - 0.5 + uv * imageSize()) * vColor : vColor;
}

vec4 effect(vec4 color, vec2 uv);
#endif
