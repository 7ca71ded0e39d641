import * as ChartJs from 'chart.js';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import type { ContentProps } from '../../component-renderer';
import { useRenderContext } from '../../render-context';
import { chartConfig, type Config } from './chart-config';

ChartJs.Chart.register(
  [ChartJs.BarController, ChartJs.LineController, ChartJs.PieController],
  [ChartJs.BarElement, ChartJs.LineElement, ChartJs.PointElement, ChartJs.ArcElement],
  [ChartJs.CategoryScale, ChartJs.LinearScale, ChartJs.Filler, ChartJs.Legend],
);

type ChartInstance = ChartJs.Chart<Config['type'], Config['data']['datasets'][number]['data']>;

export default function Chart({ view }: ContentProps): ReactNode {
  const renderContext = useRenderContext();
  const config = useMemo(
    () => chartConfig(view, renderContext, renderContext.environment.locale),
    [view, renderContext],
  );
  // Chart.js cannot change a chart's type, and animates only within a list of series that it has drawn.
  const shape = [config.type, ...config.data.datasets.map(({ type }) => type)].join();
  return <Plot key={shape} config={config} />;
}

function Plot({ config }: { config: Config }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const instance = useRef<ChartInstance>(undefined);

  useEffect(() => {
    if (!canvas.current) return;
    ChartJs.defaults.font.family = getComputedStyle(canvas.current).fontFamily;
    // Chart.js animates by `Date`, which is frozen during a flow.
    const isClockFrozen = document.documentElement.hasAttribute('data-clock-stopped');
    const effectiveConfig: Config = isClockFrozen
      ? { ...config, options: { ...config.options, animation: false } }
      : config;
    if (instance.current) redraw(instance.current, effectiveConfig);
    else instance.current = new ChartJs.Chart(canvas.current, effectiveConfig);
  }, [config]);
  useEffect(() => () => instance.current?.destroy(), []);

  return (
    <div className="embedded chart">
      <canvas ref={canvas} role="img" aria-label="Chart" />
    </div>
  );
}

function redraw(chart: ChartInstance, { data, options = {} }: Config): void {
  chart.data.labels = data.labels ?? [];
  for (const [index, dataset] of chart.data.datasets.entries()) Object.assign(dataset, data.datasets[index]);
  chart.options = options;
  chart.update();
}
