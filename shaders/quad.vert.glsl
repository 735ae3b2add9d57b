// There are no attributes: each vertex pulls its quad from a data texture by gl_VertexID.
// fetchSprite and placeStyle are in parts that ship only with the features that use them.
uniform mat3 uProjection;
uniform mat3x2 uView;
uniform vec4 uTint;

void main() {
  int slot = gl_VertexID >> 2;
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  // This corner, and the quad's two edges.
  vec2 position, u, v;

#if FEATURES & USES_BULK
  uvec4 info = fetchSprite(slot, corner, position, u, v);
#else
  uvec4 info = fetchSlot(slot, 2);
  vec4 row = uintBitsToFloat(fetchSlot(slot, (gl_VertexID >> 1) & 1));
  position = corner.x == 0.0 ? row.xy : row.zw;
#if FEATURES & (USES_SHAPES | USES_MIPMAPS)
  // Both edges come from the same corners at every vertex, so that all four agree.
  row = uintBitsToFloat(fetchSlot(slot, 0));
  u = row.zw - row.xy;
  v = uintBitsToFloat(fetchSlot(slot, 1).xy) - row.xy;
#endif
#endif

  int meta = int(info.w);
  vMeta = meta;
  vColor = unpackColor(info.z);
  // The edges in device pixels, and their lengths.
  mat2 edges = mat2(u, v);
#if FEATURES & USES_RETAINED
  edges = mat2(uView) * edges;
  vColor *= uTint;
#endif
  vec2 lengths = vec2(length(edges[0]), length(edges[1]));
#if FEATURES & USES_EFFECT
  vCorner = corner;
#endif
#if !(FEATURES & (USES_STYLES | USES_EFFECT))
  // With premultiplied alpha, adding is covering nothing.
  if ((meta & FLAG_ADDITIVE) != 0) vColor.a = 0.0;
#endif

  vec4 halves = vec4(uvec4(info.x, info.x >> 16, info.y, info.y >> 16) & 65535u);
  vec4 source = halves * uTexture.z;
  vUv = mix(source.xy, source.zw, corner);
  // Samples stay between the centres of the outermost texels: nothing bleeds in, and nothing is cropped.
  vBox = vec4(floor(source.xy) + 0.5, ceil(source.zw) - 0.5);

#if FEATURES & USES_MIPMAPS
  vec2 density = (source.zw - source.xy) / lengths;
  float shrink = log2(min(density.x, density.y));
  bool keepsPixels = (meta & 3) != KIND_IMAGE || ((meta & FLAG_PIXELATED) != 0 && shrink < 1.01);
  float level = keepsPixels ? 0.0 : clamp(floor(shrink + 0.4), 0.0, 7.0);
  // Use only mipmap texels that lie wholly inside the source; step back a level if there is none.
  for (; level > 0.0; level--) {
    float texel = exp2(level);
    vec4 inner = vec4(ceil(source.xy / texel) + 0.5, floor(source.zw / texel) - 0.5);
    if (inner.x > inner.z || inner.y > inner.w) continue;
    vec2 stretch = uTexture.xy / floor(uTexture.xy / texel);
    vUv *= stretch / texel;
    vBox = inner * stretch.xyxy;
    vMeta &= ~FLAG_PIXELATED;
    break;
  }
  vExtent = vec2(level);
#endif

#if !(FEATURES & IN_TEXELS)
  vUv /= uTexture.xy;
  vBox /= uTexture.xyxy;
#endif

#if FEATURES & USES_SHAPES
  if ((meta & 3) == KIND_SHAPE) {
    // The distance between opposite edges, which is less than their length under a shear.
    vec2 span = max(abs(determinant(edges)) / max(lengths.yx, 1e-9), 1e-6);
    vec2 outward = corner * 2.0 - 1.0;
    position += mat2(u, v) * (outward * 0.5 / span);
    vExtent = span * 0.5;
    vUv = outward * (vExtent + 0.5);
    halves /= 65535.0;
    vBox = halves * halves * vExtent.xyxy;
  }
  if ((meta & 3) == KIND_MESH) vUv = vec2(uintBitsToFloat(corner.y == 0.0 ? info.x : info.y));
#endif

#if FEATURES & USES_STYLES
  placeStyle(position, meta);
#endif
#if FEATURES & USES_RETAINED
  position = uView * vec3(position, 1.0);
#endif
  gl_Position = vec4((uProjection * vec3(position, 1.0)).xy, 0.0, 1.0);
}
