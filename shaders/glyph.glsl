// Coverage of a distance-field glyph. The median of RGB is the distance, with the edge at 0.5, and alpha is how many
// texels that range spans.
#if FL_USES(FL_USES_GLYPHS) && !FL_IS_VERTEX
float fl_glyphDistance(vec4 field) {
  return max(min(field.r, field.g), min(max(field.r, field.g), field.b)) - 0.5;
}

// `style` is how far to grow the edge and how much to soften it, both in field units. `dx` and `dy` are the texels
// crossed by one device pixel. Only the direction of `slope` is used: it keeps an edge one pixel wide under a stretch.
float fl_glyphCoverage(vec4 field, vec2 style, vec2 slope, vec2 dx, vec2 dy) {
  slope += 1e-6;
  vec2 along = (slope.x * dy - slope.y * dx) * (field.a * 255.0);
  float perPixel = abs(dx.x * dy.y - dx.y * dy.x) * sqrt(dot(slope, slope) / dot(along, along));
  float inside = fl_glyphDistance(field) + style.x;
  float coverage = clamp(0.5 + inside / min(perPixel + style.y, 1.0 - 2.0 * style.x), 0.0, 1.0);
  return style.y > 0.0 ? smoothstep(0.0, 1.0, coverage) : coverage;
}

#if FL_USES(FL_USES_STYLES)
vec4 fl_sampleCover(vec2 texels, vec4 box, uint page) {
  vec2 at = clamp(texels, box.xy, box.zw) * fl_uFromTexels.xy + fl_uFromTexels.zw;
  return textureLod(fl_uImages, vec3(at, page), 0.0);
}

// How much of this quad to draw, given the quads that will cover it: see src/text/glyphs/glyph-stack.ts. In the end
// `shown` of it should be left, and blending them will leave `left` of whatever is drawn now.
float fl_shareUnderCovers(int first, int count, vec2 dx, vec2 dy) {
  float shown = 1.0;
  float left = 1.0;
  for (int slot = first; slot < first + count; slot++) {
    vec4 map = uintBitsToFloat(fl_fetchSlot(slot, 0));
    uvec4 place = fl_fetchSlot(slot, 1);
    vec4 box = vec4(uvec4(place.x, place.x >> 16, place.y, place.y >> 16) & 65535u) + 0.5;
    vec2 at = fl_vUv * map.xy + map.zw;
    if (at == clamp(at, box.xy, box.zw)) {
      uvec4 cover = fl_fetchSlot(slot, 2);
      vec4 field = fl_sampleCover(at, box, place.z);
      // Derivatives are not defined here, so the slope comes from two more samples.
      vec2 slope = vec2(
        fl_glyphDistance(fl_sampleCover(at + dx * map.xy, box, place.z)),
        fl_glyphDistance(fl_sampleCover(at + dy * map.xy, box, place.z))
      ) - fl_glyphDistance(field);
      float coverage = fl_glyphCoverage(field, uintBitsToFloat(cover.xy), slope, dx * map.xy, dy * map.xy);
      left -= shown * coverage * uintBitsToFloat(cover.z) * fl_vColor.a;
      shown *= 1.0 - coverage * uintBitsToFloat(place.w);
    }
  }
  // Under an opaque cover both are 0, and the quad is drawn whole, which leaves no seam.
  return min(1.0, (shown + 1e-4) / (max(left, 0.0) + 1e-4));
}
#endif

void fl_coverGlyph(inout float coverage) {
  // Taken outside the branch, where every driver defines them.
  vec2 dx = dFdx(fl_vUv);
  vec2 dy = dFdy(fl_vUv);
  if ((fl_vMeta & 3) == FL_KIND_GLYPH) {
    uvec4 style = uvec4(0u);
#if FL_USES(FL_USES_STYLES)
    int record = fl_styleSlot(fl_vMeta);
    if ((fl_vMeta & FL_FLAG_STYLED) != 0) style = fl_fetchSlot(record, 2);
#endif
    vec4 field = fl_sampleTexels(fl_vUv);
    float inside = fl_glyphDistance(field);
    // The whole quad takes this branch, so its derivatives are sound.
    coverage = fl_glyphCoverage(field, uintBitsToFloat(style.xy), vec2(dFdx(inside), dFdy(inside)), dx, dy);
#if FL_USES(FL_USES_STYLES)
    if (coverage > 0.0 && fl_vColor.a * 255.0 + 0.5 < float(style.z >> 16)) {
      int stops = abs(int(fl_fetchSlot(record, 1).z));
      coverage *= fl_shareUnderCovers(record + 1 + stops, int(style.z & 65535u), dx, dy);
    }
#endif
  }
}
#endif
