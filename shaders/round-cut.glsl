// The smooth edge of a round or turned clip, read from the record that src/draw/state/lift-mask.ts writes.
#if FL_USES(FL_USES_ROUND_CUTS)
// Device pixels from the clip's centre, along its own axes.
FL_VARYING vec2 fl_vInClip;
// Its half size, then its corner radii. Negative for a quad that has no such clip.
flat FL_VARYING vec4 fl_vClipShape;

#if FL_IS_VERTEX
// `record` is one more than the slot, or 0.
void fl_placeRoundCut(vec2 position, int record) {
  int slot = max(record - 1, 0);
  vec2 centre = uintBitsToFloat(fl_fetchSlot(slot, 2).xy);
  fl_vInClip = record > 0 ? (position - centre) * mat2(uintBitsToFloat(fl_fetchSlot(slot, 0))) : vec2(0.0);
  fl_vClipShape = record > 0 ? uintBitsToFloat(fl_fetchSlot(slot, 1)) : vec4(-1.0);
}
#else
float fl_roundCutCoverage() {
  return fl_vClipShape.x < 0.0 ? 1.0 : fl_boxCoverage(abs(fl_vInClip), fl_vClipShape.xy, fl_vClipShape.zw);
}
#endif
#endif
