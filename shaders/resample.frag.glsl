precision highp float;
uniform highp sampler2DArray fl_uSource;
uniform float fl_uLayer;
// 1 if the source was drawn over white, which is then taken out again.
uniform float fl_uBacking;
in vec2 fl_vUv;
out vec4 fl_color;

void main() {
  fl_color = textureLod(fl_uSource, vec3(fl_vUv, fl_uLayer), 0.0);
  fl_color.rgb -= fl_uBacking * (1.0 - fl_color.a);
}
