/** Watches real create and delete calls. `count()` is the objects alive, in contexts that are not lost. */
export function countGlObjects() {
  const gl = WebGL2RenderingContext.prototype;
  const alive = new Map();
  const originals = {};
  for (const kind of ['Texture', 'Buffer', 'Framebuffer', 'Program', 'Shader', 'VertexArray', 'Sampler']) {
    const [create, remove] = [gl[`create${kind}`], gl[`delete${kind}`]];
    Object.assign(originals, { [`create${kind}`]: create, [`delete${kind}`]: remove });
    gl[`create${kind}`] = function (...args) {
      const object = create.apply(this, args);
      if (![...alive.values()].includes(this))
        this.canvas.addEventListener('webglcontextlost', () => forget(this), { once: true });
      alive.set(object, this);
      return object;
    };
    gl[`delete${kind}`] = function (object) {
      alive.delete(object);
      remove.call(this, object);
    };
  }
  const forget = (context) => {
    for (const [object, owner] of alive) if (owner === context) alive.delete(object);
  };
  return {
    count: () => [...alive.values()].filter((context) => !context.isContextLost()).length,
    stop: () => void Object.assign(gl, originals),
  };
}
