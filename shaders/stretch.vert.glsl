// One triangle that covers the viewport.
out vec2 fl_vUv;

void main() {
  fl_vUv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(fl_vUv * 2.0 - 1.0, 0.0, 1.0);
}
