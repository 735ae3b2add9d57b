// A settings screen of 50 controls, stepped by hand; or, for comparison, the same game with nothing in it.
import { FlameGame, GameWidget } from 'flamelet';
import { setTheme } from 'flamelet/ui';
import { createThemes } from '../../../playground/examples/interface/settings/themes.js';
import { Stopwatch } from '../../../playground/race/stopwatch.js';
import { settingsScreen } from '../../support/settings-screen.js';

window.lane = {
  async start() {
    const query = new URLSearchParams(location.search);
    const views = query.get('views');
    const game = new FlameGame();
    if (views !== null) game.camera.viewport.add(settingsScreen(Number(views)));
    if (query.has('theme')) setTheme(game, createThemes(game.images)[query.get('theme')]);
    const widget = new GameWidget({ game, parent: document.body, autoStart: false, pixelRatio: 1 });
    await widget.ready;
    await game.ready();
    const entrant = { canvas: widget.canvas, step: () => widget.step(1 / 60) };
    entrant.step();
    return { entrant, stopwatch: new Stopwatch(entrant) };
  },
};
