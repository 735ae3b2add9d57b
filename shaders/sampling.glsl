uniform highp sampler2DArray fl_uImages;

// In texels: a nudge towards the screen's right and bottom, which settles a pixel centre on a texel's very edge the same
// way however the image is flipped or packed. `main` sets it, since derivatives are not defined in branches.
vec2 fl_tieBreak = vec2(0.0);

// The quad's image at a point given in texels.
vec4 fl_sampleTexels(vec2 texels) {
#if FL_USES(FL_USES_PIXEL_ART)
  vec2 edge = floor(texels + 0.5);
  if ((fl_vMeta & (FL_FLAG_PIXELATED | 3)) == FL_FLAG_PIXELATED) texels = edge + clamp((texels + fl_tieBreak - edge) / fl_vEdge, -0.5, 0.5);
#elif FL_USES(FL_USES_PIXELATED)
  if ((fl_vMeta & (FL_FLAG_PIXELATED | 3)) == FL_FLAG_PIXELATED) texels = floor(texels + fl_tieBreak) + 0.5;
#endif
  vec3 at = vec3(clamp(texels, fl_vBox.xy, fl_vBox.zw), (fl_vMeta >> FL_PAGE_SHIFT) & (FL_PAGES_PER_TEXTURE - 1));
#if FL_IN_TEXELS
  at.xy = at.xy * fl_uFromTexels.xy + fl_uFromTexels.zw;
#endif
#if FL_USES(FL_USES_MIPMAPS)
  return textureLod(fl_uImages, at, fl_vExtent.x);
#else
  return textureLod(fl_uImages, at, 0.0);
#endif
}

#if FL_USES(FL_USES_FRAMES)
// The size of a packed sprite's whole frame, in texels of the mipmap in use.
vec2 fl_frameSize() {
#if FL_USES(FL_USES_MIPMAPS)
  return max(fl_vFrame.zw * exp2(-fl_vExtent.x), 1.0);
#else
  return max(fl_vFrame.zw, 1.0);
#endif
}

// A packed sprite at a point of its whole frame. What the packer cut off is clear, and is filtered as if it were there.
vec4 fl_sampleFrame(vec2 uv) {
  vec2 margin = 0.5 / fl_frameSize();
  vec2 texels = mat2(fl_vFrameAxes) * clamp(uv, margin, 1.0 - margin) + fl_vFrame.xy;
  bool isPixelated = (fl_vMeta & FL_FLAG_PIXELATED) != 0;
  vec2 point = isPixelated ? texels + fl_tieBreak : texels;
  vec2 inside = min(point - fl_vKept.xy, fl_vKept.zw - point);
#if FL_USES(FL_USES_PIXEL_ART)
  vec2 weight = clamp((isPixelated ? inside / fl_vEdge : inside) + 0.5, 0.0, 1.0);
#else
  vec2 weight = isPixelated ? step(0.0, inside) : clamp(inside + 0.5, 0.0, 1.0);
#endif
  return fl_sampleTexels(texels) * (weight.x * weight.y);
}
#endif
