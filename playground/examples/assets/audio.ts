// Sound
// Each ball plucks a note when it lands, and the notes overlap. Browsers keep a page silent until you click or press a key.
import { Anchor, CameraComponent, CircleComponent, FlameGame, GameAudio, Paint } from 'flamelet';
import type { Page } from '../../shell/page.js';

const SEMITONES = [-12, -10, -8, -5, -3, 0, 2, 4];

class Ball extends CircleComponent<Chimes> {
  /** How far through a bounce it is, from 0 to 1. */
  private phase = 0.5;

  constructor(private readonly index: number) {
    super({ radius: 16, anchor: Anchor.center, paint: new Paint({ color: `hsl(${index * 42} 85% 65%)` }) });
  }

  override update(dt: number): void {
    const { index } = this;
    this.phase += (dt * (8 + index)) / 32;
    if (this.phase >= 1) {
      this.phase -= 1;
      this.game.audio.play('pluck.wav', { rate: 2 ** (SEMITONES[index] / 12), pan: index / 3.5 - 1, volume: 0.6 });
    }
    this.position.setValues((index - 3.5) * 46, 120 - 960 * this.phase * (1 - this.phase));
    const squash = 0.4 * (1 - this.phase) ** 20;
    this.scale.setValues(1 + squash, 1 - squash);
  }
}

class Chimes extends FlameGame {
  readonly audio: GameAudio = new GameAudio({ game: this });

  override backgroundColor(): string {
    return '#171430';
  }

  override async onLoad(): Promise<void> {
    await this.audio.loadAll(['pluck.wav', 'stroll.wav']);
    this.world.addAll(SEMITONES.map((_, index) => new Ball(index)));
  }
}

export default (page: Page) => {
  const game = new Chimes({ camera: CameraComponent.withFixedResolution({ width: 400, height: 320 }) });
  page.onLeave(() => game.audio.dispose());
  page.toggle('Music', false, (on) => {
    if (on) game.audio.playMusic('stroll.wav', { fadeIn: 0.5 });
    else game.audio.stopMusic({ fadeOut: 0.5 });
  });
  page.toggle('Paused', false, (on) => {
    game.paused = on;
  });
  page.slider('Volume', { min: 0, max: 1, step: 0.05, value: 0.5 }, (volume) => {
    game.audio.volume = volume;
  });
  return game;
};
