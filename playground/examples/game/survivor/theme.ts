export const COLORS = {
  night: '#070814',
  moonlight: '#505478',
  panel: '#171533',
  moth: '#b9abf5',
  pale: '#fff3d6',
  gold: '#ffc25e',
  fire: '#ff7a2f',
  life: '#a9ff9c',
};

export const FONT_FAMILY = 'system-ui, sans-serif';

/** The priorities of the world's children, from the back. */
export const LAYERS = { ground: 0, glow: 1, moths: 2, pickups: 3, fire: 4, player: 5 };

/** As in "4:07". */
export function formatTime(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

export const { format: formatCount } = new Intl.NumberFormat('en');
