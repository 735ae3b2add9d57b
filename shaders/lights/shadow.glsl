// Adds up, for each pixel, the share of a light's width that each edge hides. The share is a difference between two
// ends, so edges that meet leave no gap. All is in the light's own space, from the point that shadows fall from.

// From gl_FragCoord to that space: a matrix, the light's place, and the shadows' source. An interpolated point would
// differ a little from one edge to the next, since corners are snapped, and let light through.
flat FL_VARYING vec4 fl_vMatrix;
flat FL_VARYING vec4 fl_vPlaces;
flat FL_VARYING vec4 fl_vEdge;
// Half the light's width, the size of a pixel, and how far behind the edge its shadow is whole.
flat FL_VARYING vec3 fl_vSizes;
flat FL_VARYING vec4 fl_vChannel;

float fl_cross(vec2 a, vec2 b) {
  return a.x * b.y - a.y * b.x;
}

#if FL_IS_VERTEX
uniform highp usampler2D fl_uEdges;
uniform int fl_uLight;
// The device pixel at the surface's bottom-left corner.
uniform vec2 fl_uCorner;

void main() {
  int edge = gl_VertexID >> 2;
  ivec2 at = ivec2(edge % FL_EDGES_PER_ROW * 2, edge / FL_EDGES_PER_ROW);
  fl_vEdge = uintBitsToFloat(texelFetch(fl_uEdges, at, 0));
  float depth = uintBitsToFloat(texelFetch(fl_uEdges, at + ivec2(1, 0), 0).x);
  vec4 sizes = fl_fetchLight(fl_uLight, 4);
  vec4 source = fl_fetchLight(fl_uLight, 5);
  fl_vSizes = vec3(source.z, sizes.y, depth);
  fl_vChannel = fl_channel(depth > 0.0 ? sizes.w : sizes.z);

  // The quad is a trapezoid around the edge and all that it may shade; or, if that is too wide, the whole light.
  vec2 a = fl_vEdge.xy;
  vec2 b = fl_vEdge.zw;
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  float reach = 1.0 + length(source.xy);
  float nearest = length(mix(a, b, clamp(dot(a, a - b) / dot(a - b, a - b), 0.0, 1.0)));
  float spread = 0.5 * atan(abs(fl_cross(a, b)), dot(a, b)) + asin(min(source.z / max(nearest, 1e-9), 1.0));
  vec2 point = (2.0 * corner - 1.0) * reach;
  if (spread < 1.4 && nearest > 1e-9) {
    vec2 along = normalize(normalize(a) + normalize(b));
    mat2 axes = mat2(along, -along.y, along.x);
    vec2 low = min(a * axes, b * axes) - 2.0 * sizes.y;
    vec2 high = max(a * axes, b * axes) + 2.0 * sizes.y;
    float run = corner.y * max(reach - low.x, 0.0);
    float side = corner.x == 0.0 ? low.y - run * tan(spread) : high.y + run * tan(spread);
    point = axes * vec2(low.x + run, side);
  }
  vec4 matrix = fl_fetchLight(fl_uLight, 1);
  vec2 place = fl_fetchLight(fl_uLight, 2).xy;
  vec2 position = inverse(mat2(matrix)) * (point + source.xy) + place;
  fl_vMatrix = vec4(matrix.xy, -matrix.zw);
  fl_vPlaces = vec4(place.x - fl_uCorner.x, fl_uCorner.y - place.y, source.xy);
  gl_Position = vec4(position * fl_uToClip.xy + fl_uToClip.zw, 0.0, 1.0);
}
#else
out vec4 fl_fragColor;

// How much of the light lies before an end of the edge. Ends are given across the ray to the light, then as a fraction
// of the way along it. What is behind the pixel or beyond the light is cut off.
float fl_shareBefore(vec2 end, vec2 other) {
  float along = clamp(end.y, 0.0, 1.0);
  float across = along == end.y ? end.x : mix(end.x, other.x, (along - end.y) / (other.y - end.y));
  float blur = along > 0.0 ? mix(0.6 * fl_vSizes.y, fl_vSizes.x, along) : 0.0;
  return smoothstep(-1.0, 1.0, across / (blur + 1e-12));
}

void main() {
  vec2 point = mat2(fl_vMatrix) * (gl_FragCoord.xy - fl_vPlaces.xy) - fl_vPlaces.zw;
  // The last half pixel inside a caster takes part of the shadow beside it, which smooths its outline.
  vec2 side = fl_vEdge.zw - fl_vEdge.xy;
  vec2 outward = normalize(vec2(side.y, -side.x));
  float inside = dot(fl_vEdge.xy - point, outward) / fl_vSizes.y;
  bool isBeside = dot(point - fl_vEdge.xy, side) * dot(point - fl_vEdge.zw, side) < 0.0;
  bool isOnOutline = isBeside && inside > -0.02 && inside < 0.5;
  if (isOnOutline) point += outward * (inside + 0.02) * fl_vSizes.y;

  float range = max(length(point), 1e-9);
  vec2 toLight = -point / range;
  mat2 axes = mat2(toLight.y, -toLight.x, toLight / range);
  vec2 a = (fl_vEdge.xy - point) * axes;
  vec2 b = (fl_vEdge.zw - point) * axes;
  bool isBetween = max(a.y, b.y) > 0.0 && min(a.y, b.y) < 1.0;
  float share = isBetween ? max(fl_shareBefore(b, a) - fl_shareBefore(a, b), 0.0) : 0.0;
  if (isOnOutline) share *= min(1.0 - 2.0 * inside, 1.0);
  if (fl_vSizes.z > 0.0) {
    float behind = range * mix(a.y, b.y, clamp(a.x / min(a.x - b.x, -1e-12), 0.0, 1.0));
    share *= smoothstep(0.0, fl_vSizes.z, behind);
  }
  fl_fragColor = fl_vChannel * share;
}
#endif
