// Coverage of a distance-field glyph. The median of RGB is the distance, with the edge at 0.5, and alpha is how many
// texels that range spans.
#if FL_USES(FL_USES_GLYPHS)
void fl_coverGlyph(inout float coverage) {
  // The texels crossed by one device pixel, taken outside the branch, where every driver defines them.
  vec2 dx = dFdx(fl_vUv);
  vec2 dy = dFdy(fl_vUv);
  if ((fl_vMeta & 3) == FL_KIND_GLYPH) {
    // How far to grow the edge and how much to soften it, both in field units.
    vec2 style = vec2(0.0);
#if FL_USES(FL_USES_STYLES)
    if ((fl_vMeta & FL_FLAG_STYLED) != 0) style = uintBitsToFloat(fl_fetchSlot(fl_styleSlot(fl_vMeta), 2).xy);
#endif
    vec4 field = fl_sampleTexels(fl_vUv);
    float inside = max(min(field.r, field.g), min(max(field.r, field.g), field.b)) - 0.5 + style.x;
    // Only the slope's direction is used: it keeps an edge one pixel wide under a stretch. The whole quad takes this
    // branch, so its derivatives are sound.
    vec2 slope = normalize(vec2(dFdx(inside), dFdy(inside)) + 1e-6);
    float perPixel = abs(dx.x * dy.y - dx.y * dy.x) / (length(slope.x * dy - slope.y * dx) * field.a * 255.0);
    coverage = clamp(0.5 + inside / min(perPixel + style.y, 1.0 - 2.0 * style.x), 0.0, 1.0);
    if (style.y > 0.0) coverage = smoothstep(0.0, 1.0, coverage);
  }
}
#endif
