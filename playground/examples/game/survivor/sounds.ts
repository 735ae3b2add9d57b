import { type Game, GameAudio } from 'flamelet';

const VOLUMES = { shoot: 0.2, pop: 0.3, ember: 0.3, hurt: 0.8, flare: 0.9, level: 0.7, out: 0.8 };
type SoundName = keyof typeof VOLUMES;

/** Hundreds of moths can burn in a second, so each sound rests for a moment after it has played. */
export class Sounds {
  readonly audio: GameAudio;

  constructor(game: Game) {
    this.audio = new GameAudio({ game, prefix: 'assets/audio/survivor/' });
  }

  load(): Promise<unknown> {
    return this.audio.loadAll([...Object.keys(VOLUMES), 'night'].map((name) => `${name}.wav`));
  }

  play(name: SoundName, rate = 1): void {
    this.audio.play(`${name}.wav`, { volume: VOLUMES[name], rate, minInterval: 0.08 });
  }

  playMusic(): void {
    this.audio.playMusic('night.wav', { volume: 0.5, fadeIn: 1 });
  }

  stopMusic(): void {
    this.audio.stopMusic({ fadeOut: 0.5 });
  }
}
