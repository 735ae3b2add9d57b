uniform highp sampler2DArray uImages;

// The quad's image at a point given in texels.
vec4 sampleTexels(vec2 texels) {
#if FEATURES & USES_PIXELATED
  // The nudge settles pixel centres that fall exactly on a texel's edge the same way across a quad.
  if ((vMeta & (FLAG_PIXELATED | 3)) == FLAG_PIXELATED) texels = floor(texels + 0.001) + 0.5;
#endif
  vec3 at = vec3(clamp(texels, vBox.xy, vBox.zw), (vMeta >> 6) & 255);
#if FEATURES & IN_TEXELS
  at.xy /= uTexture.xy;
#endif
#if FEATURES & USES_MIPMAPS
  return textureLod(uImages, at, vExtent.x);
#else
  return textureLod(uImages, at, 0.0);
#endif
}
