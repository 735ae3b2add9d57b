/** GLSL for both stages of the quad shader, by the `USES_` bit that needs it. Every game of a page has the same. */
export const shaderParts = /* @__PURE__ */ new Map<number, string>();

/**
 * Returns `feature`, for the code that writes such quads to add to a batch. Mark the call as pure: a game that never
 * writes them then ships neither that code nor this GLSL, and links a smaller shader.
 */
export function withShaderPart(feature: number, glsl: string): number {
  shaderParts.set(feature, glsl);
  return feature;
}
