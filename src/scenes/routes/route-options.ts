import type { Component } from '../../components/component.js';
import { checkOptions } from '../../math/check-options.js';
import { checkInstance, refuse } from '../../math/checks.js';
import type { RouteAssets } from '../loading/route-assets.js';
import { RouteTransition } from '../transitions/route-transition.js';

/** The settings of a {@link Route}. */
export interface RouteOptions {
  /** Whether the routes below it still show and run. They take no input either way. Default false. */
  transparent?: boolean;
  /** Stops the time of the routes below a transparent one, as a pause menu does. Default false. */
  pausesBelow?: boolean;
  /** Whether its page and its assets are kept for the next push. Default true, unless it has loaded assets. */
  maintainState?: boolean;
  /** How it comes and goes; null for at once. Default: the router's. */
  transition?: RouteTransition | null;
  /** Loaded into `game.images` before the page is built, and freed with it. */
  images?: readonly string[];
  /** Loads anything else. The page is built when the promise resolves. */
  load?: (assets: RouteAssets) => Promise<unknown>;
  /** Makes what shows until the assets and the page's `onLoad` are done. Default: a bar, if there are assets. */
  loadingBuilder?: (assets: RouteAssets) => Component;
}

const NAMES = ['transparent', 'pausesBelow', 'maintainState', 'transition', 'images', 'load', 'loadingBuilder'];

/** Returns a copy. */
export function checkRouteOptions(options: RouteOptions): RouteOptions {
  if (typeof options !== 'object' || !options) refuse('A route’s options', 'an object', options);
  checkOptions('A route', options, NAMES);
  const { images = [] } = options;
  if (!Array.isArray(images)) refuse('images', 'an array of paths', images);
  for (const path of images) if (typeof path !== 'string') refuse('Each of images', 'a path', path);
  checkFunction('load', options.load);
  checkFunction('loadingBuilder', options.loadingBuilder);
  checkTransition(options.transition);
  return { ...options, images: [...images] };
}

/** Returns `value` if it is a function or absent. */
export function checkFunction<T>(name: string, value: T): T {
  return value === undefined || typeof value === 'function' ? value : refuse(name, 'a function', value);
}

/** Returns `value` if it is a transition or absent. */
export function checkTransition<T extends RouteTransition | null | undefined>(value: T): T {
  if (value === undefined || value === null) return value;
  return checkInstance('transition', value, RouteTransition, 'a RouteTransition, such as new FadeTransition()');
}
