uniform mat3 fl_uProjection;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
  vec4 place = fl_uPass[FL_PLACE];
  fl_vAt.xy = fl_uPass[FL_INPUT].xy + corner * fl_uPass[FL_INPUT].zw;
  fl_vAt.zw = fl_uPass[FL_OTHER].xy + corner * fl_uPass[FL_OTHER].zw;
  fl_vPlace.xy = fl_uPass[FL_FRAME].xy + mat2(fl_uPass[FL_FRAME + 1]) * corner;
  fl_vPlace.zw = (corner * 2.0 - 1.0) * place.zw / max(place.zw - 2.0, 0.5);
  gl_Position = vec4((fl_uProjection * vec3(place.xy + corner * place.zw, 1.0)).xy, 0.0, 1.0);
}
