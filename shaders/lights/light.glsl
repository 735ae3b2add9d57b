// Adds lights to a light map, one quad each. The map holds half of the light, so that it can reach twice white.

// In the light's own space, where its radius is 1.
FL_VARYING vec2 fl_vPoint;
// The colour, then the falloff.
flat FL_VARYING vec4 fl_vColor;
// The size of a pixel, half of the cone's angle, and the angle over which that fades.
flat FL_VARYING vec3 fl_vShape;
#if FL_HAS(FL_NORMALS)
// The way to the light, in units of its elevation.
FL_VARYING vec2 fl_vToLight;
#endif
#if FL_HAS(FL_SHADOWS)
flat FL_VARYING vec4 fl_vChannels;
#endif

#if FL_IS_VERTEX
void main() {
  int light = gl_VertexID >> 2;
  vec4 box = fl_fetchLight(light, 0);
  vec4 place = fl_fetchLight(light, 2);
  vec4 sizes = fl_fetchLight(light, 4);
  vec2 position = mix(box.xy, box.zw, bvec2(gl_VertexID & 1, gl_VertexID & 2));
  fl_vPoint = mat2(fl_fetchLight(light, 1)) * (position - place.xy);
  fl_vColor = fl_fetchLight(light, 3);
  fl_vShape = vec3(sizes.y, place.zw);
#if FL_HAS(FL_NORMALS)
  fl_vToLight = (place.xy - position) / sizes.x;
#endif
#if FL_HAS(FL_SHADOWS)
  fl_vChannels = max(fl_channel(sizes.z), fl_channel(sizes.w));
#endif
  gl_Position = vec4(position * fl_uToClip.xy + fl_uToClip.zw, 0.0, 1.0);
}
#else
uniform highp sampler2DArray fl_uNormals;
uniform highp sampler2DArray fl_uShadows;
out vec4 fl_fragColor;

void main() {
  float left = 1.0 - dot(fl_vPoint, fl_vPoint);
  // The second factor smooths the rim of a light with little falloff.
  float light = pow(max(left, 1e-6), fl_vColor.a) * clamp(0.5 * left / fl_vShape.x, 0.0, 1.0);
#if FL_HAS(FL_CONES)
  float pixel = min(fl_vShape.x / max(length(fl_vPoint), 1e-9), 1.0);
  float within = fl_vShape.y - atan(abs(fl_vPoint.y) + 1e-9, fl_vPoint.x);
  light *= smoothstep(0.0, fl_vShape.z + pixel, within + 0.5 * pixel);
#endif
#if FL_HAS(FL_NORMALS)
  // Lambert's law, divided by what it gives for a flat surface: so a flat map looks like no map.
  vec2 slope = (texelFetch(fl_uNormals, ivec3(gl_FragCoord.xy, 0), 0).xy * 255.0 - 128.0) / 127.0;
  light *= clamp(sqrt(max(1.0 - dot(slope, slope), 0.0)) + dot(slope, fl_vToLight), 0.0, 2.5);
#endif
#if FL_HAS(FL_SHADOWS)
  vec4 hidden = texelFetch(fl_uShadows, ivec3(gl_FragCoord.xy, 0), 0) * fl_vChannels;
  // Shares that add up to the whole light may each have been rounded down.
  light *= max(1.0 - 1.012 * max(max(hidden.x, hidden.y), max(hidden.z, hidden.w)), 0.0);
#endif
  fl_fragColor = vec4(fl_vColor.rgb * light, 0.0);
}
#endif
