// Imported on demand, so that a game with no boxes does not download Yoga to be replayed.
export { prepareYoga } from '../../ui/layout/solving/yoga.js';
