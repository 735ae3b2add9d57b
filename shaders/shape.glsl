// How much of the pixel at `point` a box covers. It is centred, and `point` is in its positive quarter.
float fl_boxCoverage(vec2 point, vec2 extent, vec2 radius) {
  // The exact overlap along each axis, which keeps a box thinner than a pixel as faint as it should be.
  vec2 overlap = clamp(min(extent, point + 0.5) - max(-extent, point - 0.5), 0.0, 1.0);
  float coverage = overlap.x * overlap.y;
  vec2 beyond = point - extent + radius;
  if (min(beyond.x, beyond.y) > 0.0 && min(radius.x, radius.y) > 0.01) {
    // Distance to an ellipse, to first order: its implicit function over the length of its gradient.
    float reach = length(beyond / radius);
    float outside = reach * (reach - 1.0) / length(beyond / (radius * radius));
    coverage = min(coverage, clamp(0.5 - outside, 0.0, 1.0));
  }
  return coverage;
}

#if FL_USES(FL_USES_SHAPES)
float fl_shapeCoverage() {
  vec2 point = abs(fl_vUv);
  vec2 hole = fl_vExtent - fl_vBox.zw;
  float coverage = fl_boxCoverage(point, fl_vExtent, fl_vBox.xy);
  if (min(hole.x, hole.y) > 0.01) coverage -= fl_boxCoverage(point, hole, fl_vBox.xy - fl_vBox.zw);
  return max(coverage, 0.0);
}
#endif
