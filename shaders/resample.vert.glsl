in vec4 fl_aPlace;
out vec2 fl_vUv;

void main() {
  fl_vUv = fl_aPlace.zw;
  gl_Position = vec4(fl_aPlace.xy * 2.0 - 1.0, 0.0, 1.0);
}
