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
#if FL_USES(FL_USES_STYLES)
  vec4 cut = vec4(-1e12, -1e12, 1e12, 1e12);
  uvec4 cutInfo = uvec4(0u);
  if ((meta & 127) == FL_CUT) {
    cut = uintBitsToFloat(fl_fetchSlot(fl_styleSlot(meta), 0));
    cutInfo = fl_fetchSlot(fl_styleSlot(meta), 2);
    meta = int(cutInfo.x);
  }
#endif
#if FL_USES(FL_USES_PIXEL_ART)
  if ((meta & (FL_FLAG_SMOOTH | 3)) == FL_KIND_IMAGE) meta |= FL_FLAG_PIXELATED;
#endif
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

  uvec4 words = uvec4(info.x, info.x >> 16, info.y, info.y >> 16) & 65535u;
  uvec4 cuts = words & ((meta & FL_FLAG_TRIMMED) != 0 ? 1u : 0u);
  vec4 halves = vec4(words - cuts);
  vec4 source = halves * fl_uTexture.z;
  vec2 texels = source.zw - source.xy;
  fl_vUv = mix(source.xy, source.zw, corner.uv);
  // Samples stay between the centres of the outermost texels: nothing bleeds in, and nothing is cropped.
  fl_vBox = vec4(floor(source.xy) + 0.5, ceil(source.zw) - 0.5);

#if FL_USES(FL_USES_FRAMES)
  fl_vKept = source;
  fl_vFrameAxes = fl_vFrame = vec4(0.0);
  if ((meta & (FL_FLAG_FRAMED | 3)) == FL_FLAG_FRAMED) {
    fl_vFrameAxes = uintBitsToFloat(fl_fetchSlot(fl_styleSlot(meta) - 1, 0)) * texels.xyxy;
    fl_vFrame = uintBitsToFloat(fl_fetchSlot(fl_styleSlot(meta) - 1, 1));
    fl_vFrame.xy = source.xy + fl_vFrame.xy * texels;
    fl_vUv = mat2(fl_vFrameAxes) * corner.uv + fl_vFrame.xy;
    texels = fl_vFrame.zw;
  }
#endif

  // From the full image's texels to those of the mipmap in use.
  vec2 toLevel = vec2(1.0);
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
    toLevel = stretch / texel;
    fl_vUv *= toLevel;
    fl_vBox = inner * stretch.xyxy;
    fl_vMeta &= ~FL_FLAG_PIXELATED;
#if FL_USES(FL_USES_FRAMES)
    fl_vFrameAxes *= toLevel.xyxy;
    fl_vFrame.xy *= toLevel;
    fl_vKept *= toLevel.xyxy;
#endif
    break;
  }
  fl_vExtent = vec2(level);
#endif

#if FL_USES(FL_USES_PIXEL_ART)
  // Upright at a whole scale, every texel is a block of pixels. Otherwise its edges are blended over one pixel, so
  // that all look equally wide, and none shimmers in motion.
  vec2 scale = lengths / texels;
  vec2 misfit = abs(scale - round(scale)) * texels;
  float tilt = min(abs(edges[0].y) + abs(edges[1].x), abs(edges[0].x) + abs(edges[1].y));
  bool isBlocks = max(max(misfit.x, misfit.y), tilt) < 0.02;
  fl_vEdge = isBlocks ? vec2(1e-6) : min(1.0 / scale, 1.0);
#if FL_USES(FL_USES_FRAMES)
  if (fl_vFrameAxes.y != 0.0) fl_vEdge = fl_vEdge.yx;
#endif
#endif

#if FL_USES(FL_USES_TRIMS)
  // Filtering would have faded the outermost kept texels into the clear ones that the packer cut off, over one texel.
  // So on those sides the quad grows by half a texel, and fades.
  fl_vFade = vec4(1.0);
  bool isFiltered = (fl_vMeta & FL_FLAG_PIXELATED) == 0;
  vec2 fadeWidth = vec2(1.0);
#if FL_USES(FL_USES_PIXEL_ART)
  if (!isFiltered) fadeWidth = fl_vEdge;
  isFiltered = fadeWidth.x > 1e-5;
#endif
  if ((meta & (FL_FLAG_TRIMMED | FL_FLAG_FRAMED)) == FL_FLAG_TRIMMED && isFiltered) {
    // In widths of the fade.
    vec2 size = texels * toLevel / fadeWidth;
    vec2 growth = mix(-vec2(cuts.xy), vec2(cuts.zw), corner.uv) * 0.5 / size;
    position += corner.edges * growth;
    fl_vUv += growth * size * fadeWidth;
    vec2 uv = corner.uv + growth;
    fl_vFade = mix(fl_vFade, vec4(uv, 1.0 - uv) * size.xyxy + 0.5, bvec4(cuts));
  }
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
  if ((meta & 3) == FL_KIND_FILL) fl_vUv = vec2(uintBitsToFloat(corner.uv.y == 0.0 || corner.uv.x == 1.0 && uintBitsToFloat(info.y) > 1.0 ? info.x : info.y));
#endif

#if FL_USES(FL_USES_STYLES)
  fl_placeStyle(position, meta);
#endif
#if FL_USES(FL_USES_STYLES | FL_USES_FRAMES)
  // A slot that holds a record is shrunk to nothing.
  if (meta == FL_RECORD) position = vec2(0.0);
#endif
#if FL_USES(FL_USES_RETAINED)
  position = (fl_uView * vec3(position, 1.0)).xy;
#endif
#if FL_USES(FL_USES_PIXELATED)
  // An edge through pixel centres is moved off them, or the rasteriser could settle the tie against
  // fl_tieBreak, and lose a row. A sixteenth of a pixel is the coarsest step that GL allows a rasteriser.
  vec2 centre = floor(position) + 0.5;
  bvec2 isTied = lessThan(abs(position - centre), vec2(0.033));
#if FL_USES(FL_USES_PIXEL_ART)
  if (!isBlocks) isTied = bvec2(false);
#endif
  vec2 settled = centre + mix(vec2(-0.0625), vec2(0.0625), greaterThan(position - centre, vec2(0.005)));
  if ((fl_vMeta & (FL_FLAG_PIXELATED | 3)) == FL_FLAG_PIXELATED) position = mix(position, settled, isTied);
#endif
#if FL_USES(FL_USES_STYLES)
  fl_vCut = vec4(position - cut.xy, cut.zw - position);
#endif
#if FL_USES(FL_USES_ROUND_CUTS)
  fl_placeRoundCut(position, int(cutInfo.y));
#endif
  gl_Position = vec4((fl_uProjection * vec3(position, 1.0)).xy, 0.0, 1.0);
}
