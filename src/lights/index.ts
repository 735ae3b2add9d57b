export { Lighting, type LightingOptions } from './lighting.js';
export { PointLight, type PointLightOptions } from './point-light.js';
export { ShadowCaster, type ShadowCasterOptions } from './shadow-caster.js';
export { SpotLight, type SpotLightOptions } from './spot-light.js';
export { type NormalMapOptions, setGlowMap, setNormalMap } from './surfaces/surface-maps.js';
