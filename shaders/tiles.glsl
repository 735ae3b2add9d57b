// A cell of a tile layer: src/draw/commands/tiles-command.ts has the layout. Positions are in columns and lines, so
// neighbours work out a shared corner from the same whole numbers, and no seam can open.
uniform highp usampler2D fl_uCells;
uniform ivec4 fl_uWalk;
uniform ivec4 fl_uRing;
uniform ivec3 fl_uPass;
uniform vec4 fl_uLattice;

uint fl_fetchLook(ivec2 cell) {
  ivec2 page = (cell >> FL_TILE_PAGE_SHIFT) + fl_uRing.xy;
  page -= fl_uRing.zw * ivec2(greaterThanEqual(page, fl_uRing.zw));
  ivec2 inner = cell & ((1 << FL_TILE_PAGE_SHIFT) - 1);
  int at = (((((page.y * fl_uRing.z + page.x) << FL_TILE_PAGE_SHIFT) | inner.y) << FL_TILE_PAGE_SHIFT) | inner.x);
  uvec4 eight = texelFetch(fl_uCells, ivec2((at & ((1 << FL_TILE_ROW_SHIFT) - 1)) >> 3, at >> FL_TILE_ROW_SHIFT), 0);
  uvec2 four = (at & 4) == 0 ? eight.xy : eight.zw;
  return (((at & 2) == 0 ? four.x : four.y) >> ((at & 1) << 4)) & 65535u;
}

fl_Corner fl_fetchCorner() {
  int count = gl_VertexID >> 2;
  int line = int((float(count) + 0.5) * fl_uLattice.w);
  ivec2 cell = fl_uWalk.xy + fl_uWalk.zw * ivec2(count - line * fl_uPass.x, line);
  vec2 uv = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  fl_Corner corner = fl_Corner(vec2(0.0), uv, mat2(1.0), vec4(1.0), uvec4(0u));
  int look = int(fl_fetchLook(cell));
  if (look == 0) return corner;
  uvec4 info = fl_fetchSlot(look, 2);
  if (int(info.z) != fl_uPass.y) return corner;
  corner.info = uvec4(info.xyz, info.w | uint(fl_uPass.z));
  vec4 row = uintBitsToFloat(fl_fetchSlot(look, (gl_VertexID >> 1) & 1));
  vec2 place = vec2(cell) + vec2(cell.yx) * fl_uLattice.xy + vec2(float(cell.y & 1) * fl_uLattice.z, 0.0);
  corner.position = place + (uv.x == 0.0 ? row.xy : row.zw);
#if FL_USES(FL_USES_MIPMAPS | FL_USES_PIXEL_ART | FL_USES_TRIMS)
  row = uintBitsToFloat(fl_fetchSlot(look, 0));
  corner.edges = mat2(row.zw - row.xy, uintBitsToFloat(fl_fetchSlot(look, 1).xy) - row.xy);
#endif
  return corner;
}
