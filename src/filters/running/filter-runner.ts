import type { Canvas } from '../../draw/canvas.js';
import { FilterTargets } from '../../draw/filters/filter-targets.js';
import type { FilterSubject } from '../../draw/filters/image-filter.js';
import { Sheets } from '../../draw/filters/sheets.js';
import { FilterChain } from './filter-chain.js';
import type { FilterSteps } from './filter-steps.js';

/** What filters keep for one canvas: their textures, and a chain for each depth of filters inside filters. */
export class FilterRunner {
  private readonly sheets: Sheets;
  private readonly chains: FilterChain[] = [];
  private depth = 0;

  constructor(private readonly canvas: Canvas) {
    this.sheets = new Sheets(new FilterTargets(canvas.atlas));
  }

  render<S extends FilterSubject>(
    filters: readonly FilterSteps[],
    subject: S,
    draw: (subject: S, canvas: Canvas) => void,
  ): void {
    this.sheets.targets.lastWanted = this.canvas.frameNumber;
    this.chains[this.depth] ??= new FilterChain(this.canvas, this.sheets);
    const chain = this.chains[this.depth++];
    try {
      chain.render(filters, subject, draw);
    } finally {
      this.depth--;
    }
  }

  endFrame(): void {
    this.sheets.endFrame();
  }
}
