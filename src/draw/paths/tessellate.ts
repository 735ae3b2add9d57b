import libtess from 'libtess';

/** Which parts of crossing or nested contours are inside. */
export type WindingRule = 'nonzero' | 'evenodd' | 'positive';

/**
 * The edge of the area that `contours` enclose, as loops that never cross. Outer loops have a positive
 * signed area and holes a negative one. Contours are x, y pairs.
 */
export function outlineOf(contours: readonly (readonly number[])[], rule: WindingRule): number[][] {
  return run(contours, rule, true);
}

/** Triangles that cover the area, six numbers each. */
export function trianglesOf(contours: readonly (readonly number[])[], rule: WindingRule): number[] {
  return run(contours, rule, false).flat();
}

function run(contours: readonly (readonly number[])[], rule: WindingRule, boundaryOnly: boolean): number[][] {
  const { gluEnum, windingRule } = libtess;
  const rules = {
    nonzero: windingRule.GLU_TESS_WINDING_NONZERO,
    evenodd: windingRule.GLU_TESS_WINDING_ODD,
    positive: windingRule.GLU_TESS_WINDING_POSITIVE,
  };
  const results: number[][] = [];
  const tessellator = new libtess.GluTesselator();
  tessellator.gluTessCallback(gluEnum.GLU_TESS_BEGIN, () => results.push([]));
  tessellator.gluTessCallback(gluEnum.GLU_TESS_VERTEX, (point) => results[results.length - 1].push(point[0], point[1]));
  tessellator.gluTessCallback(gluEnum.GLU_TESS_COMBINE, (point) => [point[0], point[1], 0]);
  tessellator.gluTessProperty(gluEnum.GLU_TESS_WINDING_RULE, rules[rule]);
  tessellator.gluTessProperty(gluEnum.GLU_TESS_BOUNDARY_ONLY, boundaryOnly);
  tessellator.gluTessNormal(0, 0, 1);
  tessellator.gluTessBeginPolygon(null);
  for (const contour of contours) {
    tessellator.gluTessBeginContour();
    for (let i = 0; i < contour.length; i += 2) {
      const point = [contour[i], contour[i + 1], 0];
      tessellator.gluTessVertex(point, point);
    }
    tessellator.gluTessEndContour();
  }
  tessellator.gluTessEndPolygon();
  return results;
}
