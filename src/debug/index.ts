export { StatsPanel, type StatsPanelOptions } from './stats-panel.js';
