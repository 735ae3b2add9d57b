// A sprite of a SpriteBatch: one texel of x, y, angle and scale; two of the unturned box and a quad's last four words.
#if FEATURES & USES_BULK && IS_VERTEX
uniform highp usampler2D uLooks;
uniform int uFlags;

uvec4 fetchSprite(int slot, vec2 corner, out vec2 position, out vec2 u, out vec2 v) {
  ivec2 at = ivec2(slot & 1023, slot >> 10);
  vec4 pose = uintBitsToFloat(texelFetch(uQuads, at, 0));
  vec4 box = uintBitsToFloat(texelFetch(uLooks, ivec2(at.x * 2, at.y), 0));
  uvec4 info = texelFetch(uLooks, ivec2(at.x * 2 + 1, at.y), 0);
  info.w |= uint(uFlags);
  // A frame that was packed sideways keeps its quarter turns in the style bits.
  float angle = pose.z + float(info.w >> 14) * 1.5707963;
  vec2 along = vec2(cos(angle), sin(angle)) * pose.w;
  vec2 across = vec2(-along.y, along.x);
  vec2 local = box.xy + box.zw * corner;
  position = pose.xy + along * local.x + across * local.y;
  u = along * box.z;
  v = across * box.w;
  return info;
}
#endif
