// There are no attributes: each vertex pulls its quad from a data texture by gl_VertexID.
uniform mat3 uProjection;
#ifdef RETAINED
uniform mat3x2 uView;
uniform vec4 uTint;
#endif
#ifdef BULK
uniform highp usampler2D uLooks;
uniform int uFlags;
#endif

vec2 unpackPair(uint word) {
  return vec2(word & 65535u, word >> 16);
}

void main() {
  int slot = gl_VertexID >> 2;
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);

#ifdef BULK
  // One texel of x, y, angle and scale; two of the unturned box and the usual last four words.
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
  vec2 position = pose.xy + along * local.x + across * local.y;
  vec2 u = along * box.z;
  vec2 v = across * box.w;
#else
  uvec4 info = fetchSlot(slot, 2);
  vec4 row = uintBitsToFloat(fetchSlot(slot, (gl_VertexID >> 1) & 1));
  vec2 position = corner.x == 0.0 ? row.xy : row.zw;
#if defined(SHAPES) || defined(MINIFIED)
  // Both edges come from the same corners at every vertex, so that all four agree.
  vec4 top = uintBitsToFloat(fetchSlot(slot, 0));
  vec2 u = top.zw - top.xy;
  vec2 v = uintBitsToFloat(fetchSlot(slot, 1).xy) - top.xy;
#endif
#endif

  int meta = int(info.w);
  vMeta = meta;
  vColor = unpackColor(info.z);
#ifdef CUSTOM
  vCorner = corner;
#endif

#ifdef STYLED
  vec4 linear = uintBitsToFloat(fetchSlot(styleSlot(meta), 0));
  vGradient = mat2(linear) * position + uintBitsToFloat(fetchSlot(styleSlot(meta), 1).xy);
#endif

#ifdef RETAINED
  position = uView * vec3(position, 1.0);
  vColor *= uTint;
#if defined(SHAPES) || defined(MINIFIED)
  u = mat2(uView) * u;
  v = mat2(uView) * v;
#endif
#endif

#if !defined(STYLED) && !defined(CUSTOM)
  // With premultiplied alpha, adding is covering nothing.
  if ((meta & FLAG_ADDITIVE) != 0) vColor.a = 0.0;
#endif

  vec4 source = vec4(unpackPair(info.x), unpackPair(info.y)) * uTexture.z;
  vUv = mix(source.xy, source.zw, corner);
  // Samples stay between the centres of the outermost texels: nothing bleeds in, and nothing is cropped.
  vBox = vec4(floor(source.xy) + 0.5, ceil(source.zw) - 0.5);

#ifdef MINIFIED
  vec2 size = source.zw - source.xy;
  float shrink = log2(min(size.x / length(u), size.y / length(v)));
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

#ifndef IN_TEXELS
  vUv /= uTexture.xy;
  vBox /= uTexture.xyxy;
#endif

#ifdef SHAPES
  if ((meta & 3) == KIND_SHAPE) {
    // The distance between opposite edges, which is less than their length under a shear.
    vec2 span = max(abs(u.x * v.y - u.y * v.x) / max(vec2(length(v), length(u)), 1e-9), 1e-6);
    vec2 outward = corner * 2.0 - 1.0;
    vec2 margin = outward * 0.5 / span;
    position += u * margin.x + v * margin.y;
#ifdef STYLED
    vec2 moved = u * margin.x + v * margin.y;
#ifdef RETAINED
    moved = inverse(mat2(uView)) * moved;
#endif
    vGradient += mat2(linear) * moved;
#endif
    vExtent = span * 0.5;
    vUv = outward * (vExtent + 0.5);
    vec4 roots = vec4(unpackPair(info.x), unpackPair(info.y)) / 65535.0;
    vBox = roots * roots * vExtent.xyxy;
  } else if ((meta & 3) == KIND_MESH) {
    vUv = vec2(uintBitsToFloat(corner.y == 0.0 ? info.x : info.y));
  }
#endif

#ifdef STYLED
  if ((meta & FLAG_RECORD) != 0) position = vec2(0.0);
#endif
  gl_Position = vec4((uProjection * vec3(position, 1.0)).xy, 0.0, 1.0);
}
