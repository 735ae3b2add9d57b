export { Mesh, type MeshOptions } from './mesh.js';
export { MeshComponent, type MeshComponentOptions } from './mesh-component.js';
export { RopeComponent, type RopeComponentOptions } from './rope-component.js';
