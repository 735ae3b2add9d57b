/** Stands in for a camera: a stream of a sunset at sea, at 24 frames a second. */
export function filmSunset(): { stream: MediaStream; stop(): void } {
  const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 360 });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const sky = context.createLinearGradient(0, 0, 0, 230);
  for (const [i, color] of ['#3b2a78', '#e0598b', '#ffc46b'].entries()) sky.addColorStop(i / 2, color);
  const draw = () => {
    const time = performance.now() / 1000;
    context.fillStyle = sky;
    context.fillRect(0, 0, 640, 360);
    context.fillStyle = '#fff3c9';
    context.beginPath();
    context.arc(320, 170 + 25 * Math.sin(time / 2), 58, 0, 2 * Math.PI);
    context.fill();
    for (let row = 0; row < 6; row++) {
      context.fillStyle = `hsl(${300 - row * 14} 50% ${50 - row * 4}%)`;
      context.beginPath();
      for (let x = 0; x <= 640; x += 8) {
        context.lineTo(x, 215 + row * 24 + (3 + row * 1.5) * Math.sin(x / (22 + row * 8) + time * (1 + row / 4) + row));
      }
      context.lineTo(640, 360);
      context.lineTo(0, 360);
      context.fill();
    }
  };
  const stream = canvas.captureStream();
  const timer = setInterval(draw, 1000 / 24);
  return {
    stream,
    stop() {
      clearInterval(timer);
      for (const track of stream.getTracks()) track.stop();
    },
  };
}

/** Draws a clock over the whole of a 320 px canvas. */
export function drawDial(canvas: HTMLCanvasElement, now: Date): void {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const ray = (turns: number, from: number, to: number, width: number, color: string) => {
    const [x, y] = [Math.sin(2 * Math.PI * turns), -Math.cos(2 * Math.PI * turns)];
    Object.assign(context, { lineWidth: width, strokeStyle: color, lineCap: 'round' });
    context.beginPath();
    context.moveTo(160 + x * from, 160 + y * from);
    context.lineTo(160 + x * to, 160 + y * to);
    context.stroke();
  };
  context.clearRect(0, 0, 320, 320);
  context.fillStyle = '#f6efe2';
  context.beginPath();
  context.arc(160, 160, 156, 0, 2 * Math.PI);
  context.fill();
  for (let hour = 0; hour < 12; hour++) ray(hour / 12, 126, 140, 6, '#3b2a78');
  ray((now.getHours() + now.getMinutes() / 60) / 12, 0, 76, 14, '#1b2033');
  ray(now.getMinutes() / 60, 0, 114, 9, '#1b2033');
  ray(now.getSeconds() / 60, -22, 122, 4, '#e0598b');
}
