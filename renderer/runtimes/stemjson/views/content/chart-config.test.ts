import { expect, test } from 'vitest';
import { moduleOf, part } from '#shared/testing/projects';
import { start } from '#shared/testing/running';
import { chartConfig } from './chart-config';

const styleContext = { platform: 'ios', textScale: 1, isDark: false, isRtl: false } as const;
const series = (kind, label?) => ({ kind, x: 'day', y: 'rain', label });

test.each([
  [[series('pie', 'Rain')], undefined, false],
  [[series('pie')], 'top', true],
  [[series('bar', 'Rain'), series('line')], undefined, false],
  [[series('bar', 'Rain'), series('line', 'Trend')], undefined, true],
])('the series %j with the legend %s show one: %s', (_series, legend, isShown) => {
  const chart = part('chart', 'chart', { _data: [{ day: 'Mon', rain: 3 }], _series }, { style: { chart: { legend } } });
  const config = chartConfig(start(moduleOf([chart])).view('chart'), styleContext, 'en-US');
  expect(config.options.plugins.legend.display).toBe(isShown);
});
