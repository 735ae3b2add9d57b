// There are no attributes: each vertex pulls its data from textures by gl_VertexID. A kind of draw defines
// fl_fetchCorner, which gives this.
struct fl_Corner {
  vec2 position;
  // From 0 to 1 over the sprite or shape.
  vec2 uv;
  // What u and v span, in the units of the position.
  mat2 edges;
  vec4 color;
  // The last four words of a quad.
  uvec4 info;
};

// A corner of the quad stream.
fl_Corner fl_quadCorner() {
  int slot = gl_VertexID >> 2;
  fl_Corner corner;
  corner.uv = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  corner.info = fl_fetchSlot(slot, 2);
  corner.color = fl_unpackColor(corner.info.z);
  vec4 row = uintBitsToFloat(fl_fetchSlot(slot, (gl_VertexID >> 1) & 1));
  corner.position = corner.uv.x == 0.0 ? row.xy : row.zw;
#if FL_USES(FL_USES_SHAPES | FL_USES_MIPMAPS | FL_USES_PIXEL_ART | FL_USES_TRIMS)
  // Both edges come from the same corners at every vertex, so that all four agree.
  row = uintBitsToFloat(fl_fetchSlot(slot, 0));
  corner.edges = mat2(row.zw - row.xy, uintBitsToFloat(fl_fetchSlot(slot, 1).xy) - row.xy);
#else
  corner.edges = mat2(1.0);
#endif
  return corner;
}
