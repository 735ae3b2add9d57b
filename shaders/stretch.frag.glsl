precision highp float;
uniform highp sampler2D fl_uSource;
in vec2 fl_vUv;
out vec4 fl_color;

void main() {
  fl_color = textureLod(fl_uSource, fl_vUv, 0.0);
}
