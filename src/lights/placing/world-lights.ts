import type { Component } from '../../components/component.js';
import { nodeOf } from '../../components/tree/node-access.js';
import { IS_GAME, IS_WORLD, type TreeNode } from '../../components/tree/tree-node.js';
import type { LightRecord } from '../../draw/lights/light-records.js';
import { TileLayers } from '../../tiles/tile-layers.js';
import type { CasterShape } from '../shadows/caster-shape.js';

/** A light, as a view sees it. */
export interface Light extends Component {
  readonly radius: number;
  readonly castsShadows: boolean;
  /** Fills in its colour, falloff, cone and softness, and its elevation as a fraction of its radius. */
  _describe(record: LightRecord): void;
}

const byWorld = /* @__PURE__ */ new WeakMap<TreeNode, WorldLights>();

/** The mounted lights and shadow casters of one world, in no order. */
export class WorldLights {
  readonly lights: Light[] = [];
  readonly casters: CasterShape[] = [];
  private readonly places = new Map<unknown, number>();

  /** Also those in routes, which collide apart but are drawn together. */
  readonly tileLayers: TileLayers;

  private constructor(world: TreeNode) {
    this.tileLayers = new TileLayers(world, IS_WORLD | IS_GAME);
  }

  static of(world: TreeNode): WorldLights {
    if (!byWorld.has(world)) byWorld.set(world, new WorldLights(world));
    return byWorld.get(world) as WorldLights;
  }

  /** Those of the world that a mounted component is in. Outside any world, no camera asks for them. */
  static around(component: Component): WorldLights {
    let node = nodeOf(component);
    while (node.parent && !(node.flags & (IS_WORLD | IS_GAME))) node = node.parent;
    return WorldLights.of(node);
  }

  /** Adds to `lights` or `casters`, and returns the function that takes it out again, in constant time. */
  join<T>(list: T[], member: T): () => void {
    const { places } = this;
    places.set(member, list.push(member) - 1);
    return () => {
      const place = places.get(member) as number;
      const last = list.pop() as T;
      if (last !== member) {
        list[place] = last;
        places.set(last, place);
      }
      places.delete(member);
    };
  }
}
