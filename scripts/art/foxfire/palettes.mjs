export const INK = '#1c1428';
export const FIRE = ['#d8432f', '#ff8c37', '#ffd35c', '#fff8dc'];
export const RED = ['#6e1f33', '#b5323a', '#e8593f'];
export const STONE = ['#3f3a58', '#666285', '#9693ad', '#c9c6d6'];

/** The colours of each land. Every list goes from dark to light, but a sky's goes from the top down. */
export const PALETTES = {
  hollow: {
    rock: ['#241a2e', '#38243a', '#553345', '#7a4a4e', '#a36a58', '#c8926c'],
    wall: ['#40304c', '#58415e'],
    turf: ['#27504a', '#3d7d4c', '#74ad4e', '#c4dd6c'],
    wood: ['#3d2433', '#6b3d3c', '#a5683f', '#dba262'],
    leaves: ['#5e1f3d', '#962c3f', '#d04a3c', '#f07f42', '#ffb65c'],
    blooms: ['#fff1d0', '#ffb3c7', '#ffd35c'],
    sky: ['#3b3470', '#6a4688', '#b05f8f', '#ec8a86', '#ffbd8a', '#ffe3a8'],
    distance: ['#d98a92', '#a5638a', '#6c4676'],
  },
  deep: {
    rock: ['#0e1226', '#1a2240', '#2b3a60', '#435a85', '#6583aa', '#94b2cc'],
    wall: ['#3a3c66', '#50527e'],
    turf: ['#17505e', '#1f8a84', '#3fc9a7', '#a5f7cf'],
    wood: ['#2a2238', '#51405a', '#85697a', '#bfa09c'],
    leaves: ['#3a2a7a', '#5d43b8', '#9168ec', '#c7a2ff', '#f3e4ff'],
    blooms: ['#7df3ff', '#f59bff', '#a5f7cf'],
    sky: ['#0e1226', '#16224a', '#20407a', '#2f6c9c', '#3f9cb4', '#2f6c9c'],
    distance: ['#27508a', '#1e3668', '#172348'],
  },
  peak: {
    rock: ['#15152e', '#23244a', '#383a68', '#535788', '#787ea8', '#a5add0'],
    wall: ['#2c3560', '#3c4878'],
    turf: ['#7d8fcb', '#b0c6ee', '#e2efff', '#ffffff'],
    wood: ['#3a1a30', '#6e1f33', '#b5323a', '#f0eaf5'],
    leaves: ['#122a40', '#1a4552', '#286862', '#b0c6ee', '#f2f8ff'],
    blooms: ['#e8593f', '#bfe9ff', '#ffffff'],
    sky: ['#090b24', '#101640', '#1a2a5e', '#27477e', '#3c6c9c', '#6a9cbc'],
    distance: ['#4a6aa4', '#31477e', '#1f2c58'],
  },
};
