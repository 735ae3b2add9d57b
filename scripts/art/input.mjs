// Draws the robot and its button: node scripts/art/input.mjs
import { saveArt } from './save-art.mjs';

/** Eight frames of a run to the right, 128 × 144 px each. */
const robot = (x) => {
  const limb = (top, length, swing, bend, color, toe) => {
    const knee = [Math.sin(swing) * length, top + Math.cos(swing) * length];
    const end = [knee[0] + Math.sin(swing + bend) * length, knee[1] + Math.cos(swing + bend) * length];
    const path = new Path2D(`M0 ${top}L${knee}L${end}l${toe} 0`);
    Object.assign(x, { strokeStyle: '#141a2e', lineWidth: 14 }).stroke(path);
    Object.assign(x, { strokeStyle: color, lineWidth: 9 }).stroke(path);
  };
  const block = (color, ...shape) => {
    Object.assign(x, { fillStyle: color, strokeStyle: '#141a2e', lineWidth: 2.5 }).beginPath();
    x.roundRect(...shape);
    x.fill();
    x.stroke();
  };
  Object.assign(x, { lineCap: 'round', lineJoin: 'round' });
  for (let frame = 0; frame < 8; frame++) {
    const phase = (frame / 8) * 2 * Math.PI;
    const leg = (at, color) => limb(0, 20, 0.85 * Math.sin(at), -0.65 * (1 + Math.cos(at + 0.6)), color, 8);
    const arm = (at, color) => limb(-28, 15, -0.9 * Math.sin(at), 1.4, color, 0);
    x.setTransform(1, 0, 0, 1, frame * 128 + 62, 96 - 4 * Math.abs(Math.sin(phase)));
    arm(phase, '#66759b');
    leg(phase, '#66759b');
    leg(phase + Math.PI, '#b6c4e4');
    block('#ff9a3c', -17, -38, 34, 42, 9);
    block('#b6c4e4', -3, -84, 5, 16, 2);
    block('#ff5a5f', -5.5, -90, 10, 10, 5);
    block('#dfe8fb', -21, -73, 46, 33, 11);
    block('#1d2a4a', -5, -66, 27, 17, 7);
    for (const left of [2, 13]) block('#6ff3ff', left - 1, -63, 7, 11, 3);
    arm(phase + Math.PI, '#b6c4e4');
  }
};

/** At rest, and under it held down: 192 × 80 px each. */
const buttons = (x) => {
  for (const [top, sink, face] of [
    [0, 0, '#3ecf7a'],
    [80, 9, '#2fae65'],
  ]) {
    for (const [y, color] of [
      [14, '#17663a'],
      [2 + sink, face],
    ]) {
      Object.assign(x, { fillStyle: color }).beginPath();
      x.roundRect(2, top + y, 188, 64, 18);
      x.fill();
    }
    x.setTransform(1, 0, 0, 1, 96, top + sink + 34);
    Object.assign(x, { fillStyle: '#fff' }).fill(new Path2D('M-24-16L0 0L-24 16ZM2-16L26 0L2 16Z'));
    x.resetTransform();
  }
};

await saveArt({ 'robot.png': [1024, 144, robot], 'buttons.png': [192, 160, buttons] });
