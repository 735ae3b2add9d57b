import { Curves, GlowFilter, MoveEffect, SpriteComponent } from 'flamelet';
import { Box, Button, Label } from 'flamelet/ui';
import { Menu } from './menu.js';
import { formatTime, outlinedText } from './theme.js';

export class TitleMenu extends Menu {
  override onLoad(): void {
    const { art } = this.game;
    const logo = new SpriteComponent({ sprite: art.logo });
    logo.imageFilters = [new GlowFilter({ sigma: 5, color: '#ffd9a0', strength: 0.8 })];
    logo.add(
      MoveEffect.by({ x: 0, y: -3 }, { duration: 1.6, curve: Curves.easeInOut, alternate: true, infinite: true }),
    );
    const choices = this.buttons({ Play: () => this.open('levels'), Settings: () => this.open('settings') });
    this.addAll([
      logo,
      new Label({ text: 'Carry the flame to the peak', textRenderer: outlinedText(art, 8) }),
      new Box({ style: { flexDirection: 'column', width: 84, gap: 4, margin: [12, 0, 44] }, children: choices }),
    ]);
  }
}

export class LevelsMenu extends Menu {
  override onLoad(): void {
    const { lands, saves } = this.game;
    const next = lands.find(({ name }) => !saves.bestTimes.has(name)) ?? lands[0];
    const rows = lands.map((land, i) => {
      const best = saves.bestTimes.get(land.name);
      const time = new Label({ text: best ? formatTime(best) : 'New', textRenderer: this.theme.mutedTextPaint });
      const view = new SpriteComponent({ sprite: this.game.art.postcards.getSprite(0, i) });
      const words = new Box({
        style: { flexDirection: 'column', flexGrow: 1 },
        children: [new Label({ text: land.title }), time],
      });
      return new Button({
        style: { padding: [3, 3, 4], gap: 8 },
        children: [view, words],
        autofocus: land === next,
        onPressed: () => this.game.play(land),
      });
    });
    this.addPanel('Levels', 170, [
      ...rows,
      ...this.saveNotice(),
      new Button({ text: 'Back', onPressed: () => this.goBack() }),
    ]);
  }

  protected override goBack(): void {
    this.open('title');
  }
}

export class PauseMenu extends Menu {
  override onLoad(): void {
    const { game } = this;
    const choices = this.buttons({
      Resume: () => this.goBack(),
      Restart: () => game.play(game.level.land),
      Settings: () => this.open('pause-settings'),
      Levels: () => game.quit(),
    });
    this.addPanel('Paused', 110, choices);
  }

  protected override goBack(): void {
    this.game.router.pop();
  }
}

export class ResultsMenu extends Menu {
  override onLoad(): void {
    const { game } = this;
    const { land, time, embers, emberCount, falls, isRecord } = game.level;
    const next = game.lands[game.lands.indexOf(land) + 1];
    const facts = {
      Time: formatTime(time),
      Best: formatTime(game.saves.bestTimes.get(land.name) ?? time),
      Embers: `${embers}/${emberCount}`,
      Falls: String(falls),
    };
    const rows = Object.entries(facts).map(
      (texts) =>
        new Box({
          style: { justifyContent: 'space-between', paddingInline: 4 },
          children: texts.map((text) => new Label({ text })),
        }),
    );
    const choices = this.buttons({
      ...(next && { 'Next level': () => game.play(next) }),
      Again: () => game.play(land),
      Levels: () => game.quit(),
    });
    this.addPanel(isRecord ? 'Best time!' : 'Well run!', 140, [...rows, ...this.saveNotice(), ...choices]);
  }
}
