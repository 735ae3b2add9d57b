// Draws the world again as what lighting needs to know of it: its slopes, or the part of its colour that glows.
uniform highp sampler2DArray fl_uSurfaces;
// A draw that multiplies darkens what glows under it as it does all else.
uniform bool fl_uKeepsColor;
flat in vec3 fl_vSurface;

const vec3 FL_PLAIN_SURFACE = vec3(128.0, 128.0, 0.0) / 255.0;

// The slope along the image's two axes, and the glow.
vec3 fl_sampleSurface() {
  if (fl_vSurface.z < 0.0) return FL_PLAIN_SURFACE;
  // Images sit on a grid of 8, so only their first three mipmaps line up with their maps'.
#if FL_USES(FL_USES_MIPMAPS)
  float level = min(fl_vExtent.x, 3.0);
#else
  float level = 0.0;
#endif
  vec2 texels = fl_vUv;
#if FL_USES(FL_USES_PIXEL_ART)
  vec2 width = fl_vEdge;
#else
  vec2 width = vec2(1e-6);
#endif
  vec2 border = floor(texels + 0.5);
  if ((fl_vMeta & FL_FLAG_PIXELATED) != 0) texels = border + clamp((texels + fl_tieBreak - border) / width, -0.5, 0.5);
  texels = clamp(texels, fl_vBox.xy, fl_vBox.zw) + fl_vSurface.xy;
  return textureLod(fl_uSurfaces, vec3(texels * fl_uFromTexels.xy, fl_vSurface.z), level).rgb;
}

vec4 effect(vec4 color, vec2 uv) {
  // The image's axes on the screen, however it is turned, flipped or bent. Derivatives come before any branch.
  vec2 byX = dFdx(fl_vUv);
  vec2 byY = -dFdy(fl_vUv);
#if FL_HAS_OWN_EFFECT
  color = fl_ownEffect(color, uv);
#endif
#if FL_DRAWS_NORMALS
  if ((fl_vMeta & FL_FLAG_ADDITIVE) != 0) return vec4(0.0);
  vec2 u = vec2(byX.x, byY.x);
  vec2 v = vec2(byX.y, byY.y);
  vec2 slope = fl_sampleSurface().xy - FL_PLAIN_SURFACE.xy;
  slope = slope.x * u / max(length(u), 1e-12) + slope.y * v / max(length(v), 1e-12);
  return vec4(slope + FL_PLAIN_SURFACE.xy, 0.0, 1.0) * color.a;
#else
  return vec4(color.rgb * ((fl_vMeta & FL_FLAG_UNLIT) != 0 || fl_uKeepsColor ? 1.0 : fl_sampleSurface().z), color.a);
#endif
}
