// What the programs of lights share. A light's record is in src/draw/lights/light-records.ts.
precision highp float;
precision highp int;

uniform highp usampler2D fl_uLights;
// From device pixels to clip space: a scale, then an offset.
uniform vec4 fl_uToClip;

vec4 fl_fetchLight(int light, int part) {
  ivec2 at = ivec2(light % FL_LIGHTS_PER_ROW * (FL_LIGHT_WORDS / 4) + part, light / FL_LIGHTS_PER_ROW);
  return uintBitsToFloat(texelFetch(fl_uLights, at, 0));
}

// A light takes one of the four channels of the shadow mask, or two.
vec4 fl_channel(float index) {
  return vec4(equal(vec4(index), vec4(0.0, 1.0, 2.0, 3.0)));
}
