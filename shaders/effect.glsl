// What a user's FragmentShader may call.
vec2 imageSize() {
#if FL_USES(FL_USES_FRAMES)
  if ((fl_vMeta & FL_FLAG_FRAMED) != 0) return fl_frameSize();
#endif
  return fl_vBox.zw - fl_vBox.xy + 1.0;
}

vec4 sampleImage(vec2 uv) {
  if ((fl_vMeta & 3) != FL_KIND_IMAGE) return fl_vColor;
#if FL_USES(FL_USES_FRAMES)
  if ((fl_vMeta & FL_FLAG_FRAMED) != 0) return fl_sampleFrame(uv) * fl_vColor;
#endif
  return fl_sampleTexels(fl_vBox.xy - 0.5 + uv * imageSize()) * fl_vColor;
}
