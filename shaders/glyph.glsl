// Coverage of a distance-field glyph. RGB hold a multi-channel field and alpha the true distance, with the
// edge at 0.5. `style` is how far to grow the edge and how much to soften it, both in field units.
// `dx` and `dy` are the texels crossed by one device pixel.
float glyphCoverage(vec2 style, vec2 dx, vec2 dy) {
  vec4 field = sampleTexels(vUv);
  float inside = max(min(field.r, field.g), min(max(field.r, field.g), field.b)) - 0.5 + style.x;
  float perPixel = sqrt(0.5 * (dot(dx, dx) + dot(dy, dy))) / 16.0;
  return clamp(0.5 + inside / (perPixel + style.y), 0.0, 1.0);
}
