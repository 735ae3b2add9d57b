// A sprite of a SpriteBatch: one texel of x, y, angle and scale; two of the unturned box and a quad's last four words.
uniform highp usampler2D fl_uLooks;
uniform int fl_uFlags;

fl_Corner fl_fetchCorner() {
  int slot = gl_VertexID >> 2;
  ivec2 at = ivec2(slot & (FL_BATCH_ROW - 1), slot >> FL_BATCH_ROW_SHIFT);
  vec4 pose = uintBitsToFloat(texelFetch(fl_uQuads, at, 0));
  vec4 box = uintBitsToFloat(texelFetch(fl_uLooks, ivec2(at.x * 2, at.y), 0));
  fl_Corner corner;
  corner.uv = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  corner.info = texelFetch(fl_uLooks, ivec2(at.x * 2 + 1, at.y), 0);
  corner.info.w |= uint(fl_uFlags);
  corner.color = fl_unpackColor(corner.info.z);
  vec2 along = vec2(cos(pose.z), sin(pose.z)) * pose.w;
  // A frame that was packed sideways says so in the style bits, and is turned a quarter more.
  if (fl_styleSlot(int(corner.info.w)) != 0) along = vec2(-along.y, along.x);
  vec2 across = vec2(-along.y, along.x);
  vec2 local = box.xy + box.zw * corner.uv;
  corner.position = pose.xy + along * local.x + across * local.y;
  corner.edges = mat2(along * box.z, across * box.w);
  return corner;
}
