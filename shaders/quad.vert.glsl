uniform mat3 fl_uProjection;
uniform mat3 fl_uView;
uniform vec4 fl_uTint;
// The image texture's width and height, and the size of one fixed-point step in texels.
uniform vec3 fl_uTexture;

void main() {
  fl_Corner corner = fl_fetchCorner();
  vec2 position = corner.position;
  uvec4 info = corner.info;
  int meta = int(info.w);
  fl_vMeta = meta;
  fl_vColor = corner.color;
  // The edges in device pixels, and their lengths.
  mat2 edges = corner.edges;
#if FL_USES(FL_USES_RETAINED)
  edges = mat2(fl_uView) * edges;
  fl_vColor *= fl_uTint;
#endif
  vec2 lengths = vec2(length(edges[0]), length(edges[1]));
#if FL_USES(FL_USES_FRAMES | FL_USES_EFFECT)
  fl_vCorner = corner.uv;
#endif
#if !FL_USES(FL_USES_STYLES | FL_USES_EFFECT)
  // With premultiplied alpha, adding is covering nothing.
  if ((meta & FL_FLAG_ADDITIVE) != 0) fl_vColor.a = 0.0;
#endif

  vec4 halves = vec4(uvec4(info.x, info.x >> 16, info.y, info.y >> 16) & 65535u);
  vec4 source = halves * fl_uTexture.z;
  vec2 texels = source.zw - source.xy;
  fl_vUv = mix(source.xy, source.zw, corner.uv);
  // Samples stay between the centres of the outermost texels: nothing bleeds in, and nothing is cropped.
  fl_vBox = vec4(floor(source.xy) + 0.5, ceil(source.zw) - 0.5);

#if FL_USES(FL_USES_FRAMES)
  fl_vKept = source;
  fl_vFrameAxes = fl_vFrame = vec4(0.0);
  if ((meta & FL_FLAG_FRAMED) != 0) {
    fl_vFrameAxes = uintBitsToFloat(fl_fetchSlot(fl_styleSlot(meta) - 1, 0)) * texels.xyxy;
    fl_vFrame = uintBitsToFloat(fl_fetchSlot(fl_styleSlot(meta) - 1, 1));
    fl_vFrame.xy = source.xy + fl_vFrame.xy * texels;
    texels = fl_vFrame.zw;
  }
#endif

#if FL_USES(FL_USES_MIPMAPS)
  vec2 density = texels / lengths;
  float shrink = log2(min(density.x, density.y));
  bool keepsPixels = (meta & 3) != FL_KIND_IMAGE || ((meta & FL_FLAG_PIXELATED) != 0 && shrink < 1.01);
  float level = keepsPixels ? 0.0 : clamp(floor(shrink + 0.4), 0.0, 7.0);
  // Use only mipmap texels that lie wholly inside the source; step back a level if there is none.
  for (; level > 0.0; level--) {
    float texel = exp2(level);
    vec4 inner = vec4(ceil(source.xy / texel) + 0.5, floor(source.zw / texel) - 0.5);
    if (inner.x > inner.z || inner.y > inner.w) continue;
    vec2 stretch = fl_uTexture.xy / floor(fl_uTexture.xy / texel);
    fl_vUv *= stretch / texel;
    fl_vBox = inner * stretch.xyxy;
    fl_vMeta &= ~FL_FLAG_PIXELATED;
#if FL_USES(FL_USES_FRAMES)
    fl_vFrameAxes *= stretch.xyxy / texel;
    fl_vFrame.xy *= stretch / texel;
    fl_vKept *= stretch.xyxy / texel;
#endif
    break;
  }
  fl_vExtent = vec2(level);
#endif

#if FL_USES(FL_USES_PIXELATED)
  bool isPixelated = (fl_vMeta & (FL_FLAG_PIXELATED | 3)) == FL_FLAG_PIXELATED;
  if (isPixelated) fl_vUv += fl_tieBreak(meta);
#endif
#if !FL_IN_TEXELS
  fl_vUv = fl_vUv * fl_uFromTexels.xy + fl_uFromTexels.zw;
  fl_vBox = fl_vBox * fl_uFromTexels.xyxy + fl_uFromTexels.zwzw;
  if (fl_uFromTexels.y < 0.0) fl_vBox = fl_vBox.xwzy;
#endif

#if FL_USES(FL_USES_SHAPES)
  if ((meta & 3) == FL_KIND_SHAPE) {
    // The distance between opposite edges, which is less than their length under a shear.
    vec2 span = max(abs(determinant(edges)) / max(lengths.yx, 1e-9), 1e-6);
    vec2 outward = corner.uv * 2.0 - 1.0;
    position += corner.edges * (outward * 0.5 / span);
    fl_vExtent = span * 0.5;
    fl_vUv = outward * (fl_vExtent + 0.5);
    halves /= 65535.0;
    fl_vBox = halves * halves * fl_vExtent.xyxy;
  }
  if ((meta & 3) == FL_KIND_FILL) fl_vUv = vec2(uintBitsToFloat(corner.uv.y == 0.0 ? info.x : info.y));
#endif

#if FL_USES(FL_USES_STYLES)
  fl_placeStyle(position, meta);
#endif
#if FL_USES(FL_USES_STYLES | FL_USES_FRAMES)
  // A slot that holds a record is shrunk to nothing.
  if ((meta & FL_FLAG_RECORD) != 0) position = vec2(0.0);
#endif
#if FL_USES(FL_USES_RETAINED)
  position = (fl_uView * vec3(position, 1.0)).xy;
#endif
#if FL_USES(FL_USES_PIXELATED)
  // An edge through pixel centres is moved off them, or the rasteriser and the sampler could settle the tie in
  // opposite ways, and lose a row. A sixteenth of a pixel is the coarsest step that GL allows a rasteriser.
  vec2 centre = floor(position) + 0.5;
  bvec2 isTied = lessThan(abs(position - centre), vec2(0.033));
  if (isPixelated) position = mix(position, centre + vec2(-0.0625, 0.0625), isTied);
#endif
  gl_Position = vec4((fl_uProjection * vec3(position, 1.0)).xy, 0.0, 1.0);
}
