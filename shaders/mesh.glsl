// A vertex of a mesh, or a corner of a quad between meshes. src/draw/commands/mesh-command.ts has the layout.
uniform highp usampler2D fl_uVertices;

uvec4 fl_fetchEntry(int entry, int part) {
  return texelFetch(fl_uVertices, ivec2(entry % FL_VERTICES_PER_ROW * 2 + part, entry / FL_VERTICES_PER_ROW), 0);
}

fl_Corner fl_fetchCorner() {
  if (gl_VertexID < FL_FIRST_MESH_INDEX) return fl_quadCorner();
  int entry = gl_VertexID - FL_FIRST_MESH_INDEX;
  vec4 place = uintBitsToFloat(fl_fetchEntry(entry, 0));
  uvec2 rest = fl_fetchEntry(entry, 1).xy;
  uvec3 header = fl_fetchEntry(int(rest.y), 0).xyz;
  vec2 spans = uintBitsToFloat(header.xy);
  uvec4 info = fl_fetchEntry(int(rest.y), 1);
  vec4 color = fl_unpackColor(info.z) * fl_unpackColor(rest.x);
  // A style record adds the dark colour to every texel, so here it is taken from the bright ones. This may go below 0.
  color.rgb -= fl_unpackColor(header.z).rgb * color.a;
  return fl_Corner(place.xy, place.zw, mat2(spans.x, 0.0, 0.0, spans.y), color, info);
}
