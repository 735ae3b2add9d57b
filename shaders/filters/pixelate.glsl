// uv counts blocks. The nudge settles a pixel centre on a block's very edge the same way all along it.
vec4 effect(vec4 color, vec2 uv) {
  return sampleImage(floor(uv + 1e-3) + 0.5);
}
