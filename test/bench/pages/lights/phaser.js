import Phaser from 'phaser';
import { enter } from '../../../../playground/race/phaser.ts';
import { advance, HEIGHT, SPRITE, spawner, WIDTH } from '../../../../playground/race/rules.ts';
import { AMBIENT, COLORS, dome, ELEVATION, FALLOFF, RADIUS, SPRITES } from './scenes.js';

/** Where a member of a SpriteGPULayer has its values, among its floats. */
const [X, Y, ROTATION] = [0, 4, 8];

/**
 * `phaser-sprites` lights each image, `phaser-gpu-layer` a SpriteGPULayer, and `phaser-capture` the finished frame once.
 * `phaser-by-hand` does without Phaser's lights: it multiplies by a RenderTexture of added pictures of lights.
 */
export function start({ lights: count, intensity, hasNormals }, way) {
  const build = (scene, [texture]) => {
    const movers = Array.from({ length: SPRITES + count }, spawner());
    if (hasNormals) scene.textures.get(texture).setDataSource(dome(SPRITE));
    const gems = movers.slice(0, SPRITES);
    const moveGems =
      way === 'phaser-gpu-layer'
        ? addLayer(scene, texture, gems)
        : addImages(scene, texture, gems, way === 'phaser-sprites');
    if (way === 'phaser-capture') {
      scene.cameras.main.setForceComposite(true);
      scene.add.captureFrame('frame');
      scene.add.image(0, 0, 'frame').setOrigin(0).setLighting(true);
    }
    const moveLights = (way === 'phaser-by-hand' ? addLightMap : addLights)(scene, movers.slice(SPRITES), intensity);
    return () => {
      movers.forEach(advance);
      moveGems();
      moveLights();
    };
  };
  return enter(1, build, { render: { antialiasGL: false, maxLights: count } });
}

function addImages(scene, texture, movers, isLit) {
  const images = movers.map(() => scene.add.image(0, 0, texture).setLighting(isLit));
  return () => {
    for (let i = 0; i < movers.length; i++)
      images[i].setPosition(movers[i].x, movers[i].y).setRotation(movers[i].angle);
  };
}

function addLayer(scene, texture, movers) {
  const layer = scene.add.spriteGPULayer(texture, movers.length).setLighting(true);
  // As in the race: a sampler of low precision would shift its sprites by half a pixel on llvmpipe.
  const { base } = layer.submitterNode.programManager.currentConfig;
  base.vertexShader = base.vertexShader.replace('sampler2D uFrameDataTexture', 'highp $&');
  for (const { x, y } of movers) layer.addMember({ x, y });
  const floats = layer.submitterNode.instanceBufferLayout.buffer.viewF32;
  const stride = layer.getDataByteSize() / 4;
  return () => {
    for (let i = 0; i < movers.length; i++) {
      floats[i * stride + X] = movers[i].x;
      floats[i * stride + Y] = movers[i].y;
      floats[i * stride + ROTATION] = movers[i].angle;
    }
    layer.setAllSegmentsNeedUpdate();
  };
}

function addLights(scene, movers, intensity) {
  scene.lights.enable().setAmbientColor(AMBIENT);
  const radius = Math.hypot(RADIUS, ELEVATION);
  const strength = intensity * (radius / RADIUS) ** 2;
  const lights = movers.map((_, i) =>
    scene.lights.addLight(0, 0, radius, COLORS[i % COLORS.length], strength, ELEVATION),
  );
  return () => {
    for (let i = 0; i < movers.length; i++) lights[i].setPosition(movers[i].x, movers[i].y);
  };
}

function addLightMap(scene, movers, intensity) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * RADIUS, height: 2 * RADIUS });
  const context = canvas.getContext('2d');
  context.fillStyle = context.createRadialGradient(RADIUS, RADIUS, 0, RADIUS, RADIUS, RADIUS);
  for (let i = 0; i <= 32; i++)
    context.fillStyle.addColorStop(i / 32, `rgb(255 255 255 / ${(1 - (i / 32) ** 2) ** FALLOFF})`);
  context.fillRect(0, 0, 2 * RADIUS, 2 * RADIUS);
  scene.textures.addCanvas('light', canvas);
  const map = scene.add.renderTexture(0, 0, WIDTH, HEIGHT).setOrigin(0).setBlendMode(Phaser.BlendModes.MULTIPLY);
  const lights = movers.map((_, i) =>
    scene.make
      .image({ key: 'light' }, false)
      .setTint(COLORS[i % COLORS.length])
      .setAlpha(intensity)
      .setBlendMode(Phaser.BlendModes.ADD),
  );
  return () => {
    for (let i = 0; i < movers.length; i++) lights[i].setPosition(movers[i].x, movers[i].y);
    map.fill(AMBIENT).draw(lights).render();
  };
}
