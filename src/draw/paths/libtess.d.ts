declare module 'libtess' {
  class GluTesselator {
    gluTessCallback(which: number, callback: (point: number[]) => unknown): void;
    gluTessProperty(which: number, value: number | boolean): void;
    gluTessNormal(x: number, y: number, z: number): void;
    gluTessBeginPolygon(data: null): void;
    gluTessBeginContour(): void;
    gluTessVertex(point: number[], data: number[]): void;
    gluTessEndContour(): void;
    gluTessEndPolygon(): void;
  }
  const libtess: {
    GluTesselator: typeof GluTesselator;
    gluEnum: Record<string, number>;
    windingRule: Record<string, number>;
  };
  export default libtess;
}
