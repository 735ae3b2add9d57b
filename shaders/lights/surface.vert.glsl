// Finds where the surface map of a quad's image is. src/draw/lights/surface-table.ts has the layout.
uniform highp usampler2D fl_uSurfaceTable;
// From the sum of a source rectangle's corners to a cell of the table; 0 if the texture has no table.
uniform vec2 fl_uToCell;
// The way from the image to its map in texels, and the map's page, which is −1 if there is none.
flat out vec3 fl_vSurface;

fl_Corner fl_fetchCorner() {
  fl_Corner corner = fl_fetchPlainCorner();
  uvec4 info = corner.info;
#if FL_USES(FL_USES_STYLES)
  if ((int(info.w) & 127) == FL_CUT) info.w = fl_fetchSlot(fl_styleSlot(int(info.w)), 2).x;
#endif
  fl_vSurface = vec3(0.0, 0.0, -1.0);
  if (fl_uToCell.x == 0.0 || (int(info.w) & 3) != FL_KIND_IMAGE) return corner;
  vec2 sum = vec2((uvec2(info.x, info.x >> 16) & 65535u) + (uvec2(info.y, info.y >> 16) & 65535u));
  ivec2 cell = min(ivec2(sum * fl_uToCell), FL_TABLE_SIDE - 1);
  int row = ((int(info.w) >> FL_PAGE_SHIFT) & (FL_PAGES_PER_TEXTURE - 1)) * FL_TABLE_SIDE + cell.y;
  ivec2 at = ivec2(((row % FL_TABLE_FOLD) * FL_TABLE_SIDE + cell.x) >> 2, row / FL_TABLE_FOLD);
  if (at.y >= textureSize(fl_uSurfaceTable, 0).y) return corner;
  int entry = int(texelFetch(fl_uSurfaceTable, at, 0)[cell.x & 3]);
  vec2 cells = vec2((ivec2(entry, entry >> 10) & 1023) - FL_TABLE_SIDE);
  fl_vSurface = vec3(cells * float(FL_CELL_SIZE), (entry >> 20) - 1);
  return corner;
}
