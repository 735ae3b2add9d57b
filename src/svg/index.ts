export { Svg, type SvgFit, type SvgRenderOptions } from './svg.js';
export { SvgComponent, type SvgComponentOptions } from './svg-component.js';
