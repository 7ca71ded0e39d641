import type { ChartConfiguration, ChartDataset, ScaleOptions } from 'chart.js';
import type { View } from '#shared/formats/stemjson/engine/view';
import { toText } from '#shared/formats/stemjson/language/text';
import {
  asDict,
  asList,
  asNumber,
  asString,
  type Dict,
  isTruthy,
  type List,
  secondsOf,
  type Value,
  valueAt,
} from '#shared/formats/stemjson/language/value';
import type { StyleContext } from '../../style/style-context';
import { cssColor } from '../../style/paint';

type Point = { x: string | number | null; y: string | number | null };
export type Config = ChartConfiguration<'bar' | 'line' | 'pie', (Point | number)[]>;

interface Axis {
  readonly settings: Dict;
  readonly type: string;
}

const PLATFORM_PALETTE = ['accentColor', 'green', 'orange', 'purple', 'red', 'teal', 'yellow'];
const TWO_DAYS = 2 * 86_400;

/** A `chart` component in the terms of Chart.js. */
export function chartConfig(view: View, styleContext: StyleContext, locale: string): Config {
  const settings = asDict(view.style.get('chart'));
  const data = asList(view.props.get('data'));
  const series = asList(view.props.get('series')).map(asDict);
  const palette = asList(settings.get('palette') ?? PLATFORM_PALETTE);
  const colorAt = (index: number): Value | undefined => palette[index % palette.length];
  const column = (oneSeries: Dict | undefined, axis: 'x' | 'y'): List =>
    data.map((row) => valueAt(row, asString(oneSeries?.get(axis)) ?? '') ?? null);

  const needsLegend = series.filter((oneSeries) => oneSeries.has('label')).length > 1;
  const legend = settings.get('legend') ?? (needsLegend ? 'bottom' : 'none');
  const labels = { color: cssColor('secondary', styleContext), usePointStyle: true, boxWidth: 7, boxHeight: 7 };
  const options: Config['options'] = {
    locale,
    maintainAspectRatio: false,
    events: [],
    animation: settings.get('animated') === false ? false : { duration: 350 },
    plugins: {
      legend: {
        display: legend !== 'none',
        position: legend === 'top' ? 'top' : 'bottom',
        rtl: styleContext.isRtl,
        labels,
      },
    },
  };

  const pie = series.find((oneSeries) => oneSeries.get('kind') === 'pie');
  if (pie) {
    const backgroundColor = data.map((_, index) => cssColor(colorAt(index), styleContext));
    const slices = { data: column(pie, 'y').map((value) => asNumber(value) ?? 0), backgroundColor, borderWidth: 0 };
    return {
      type: 'pie',
      options,
      data: { labels: column(pie, 'x').map((name) => toText(name, locale)), datasets: [slices] },
    };
  }

  const axisOf = (name: 'x' | 'y'): Axis => {
    const axisSettings = asDict(view.props.get(`${name}Axis`));
    return { settings: axisSettings, type: typeOfAxis(axisSettings, column(series[0], name)) };
  };
  const [x, y] = [axisOf('x'), axisOf('y')];
  const datasets = series.map((oneSeries, index) => {
    const values = column(oneSeries, 'y');
    const points = column(oneSeries, 'x').map((value, row) => ({
      x: plotted(value, x, locale),
      y: plotted(values[row], y, locale),
    }));
    return datasetOf(oneSeries, points, (opacity) =>
      cssColor(oneSeries.get('color') ?? colorAt(index), styleContext, opacity),
    );
  });

  const scaleSettings = { styleContext, locale, hasGrid: settings.get('gridLines') !== false };
  const hasBars = series.some((oneSeries) => oneSeries.get('kind') === 'bar');
  const scales = {
    x: { ...scaleOf(x, scaleSettings), offset: hasBars },
    y: {
      ...scaleOf(y, scaleSettings),
      beginAtZero: y.type === 'number',
      position: styleContext.platform === 'ios' ? 'right' : 'left',
    },
  } as Record<string, ScaleOptions<'linear'>>;
  return {
    type: 'line',
    data: { datasets },
    options: { ...options, scales, indexAxis: y.type === 'category' ? 'y' : 'x' },
  };
}

function typeOfAxis(settings: Dict, values: List): string {
  const declared = asString(settings.get('type')) ?? 'auto';
  const sample = values.find((value) => value !== null);
  if (declared !== 'auto') return declared;
  if (sample instanceof Date) return 'time';
  return typeof sample === 'string' ? 'category' : 'number';
}

function plotted(value: Value | undefined, axis: Axis, locale: string): Point['x'] {
  if (axis.type === 'category') return toText(value, locale);
  return value instanceof Date ? secondsOf(value) : (asNumber(value) ?? null);
}

function datasetOf(
  oneSeries: Dict,
  data: Point[],
  color: (opacity: number) => string | undefined,
): ChartDataset<'bar' | 'line', Point[]> {
  const kind = oneSeries.get('kind');
  const shared = {
    data,
    label: asString(oneSeries.get('label')) ?? '',
    backgroundColor: color(kind === 'area' ? 0.3 : 1),
  };
  if (kind === 'bar') return { ...shared, type: 'bar', borderRadius: 3, order: 1 };
  const isPoint = kind === 'point';
  return {
    ...shared,
    type: 'line',
    borderColor: color(1),
    borderWidth: 2,
    fill: kind === 'area',
    showLine: !isPoint,
    pointRadius: isPoint ? 3.5 : 0,
  };
}

function scaleOf(
  { settings, type }: Axis,
  { styleContext, locale, hasGrid }: { styleContext: StyleContext; locale: string; hasGrid: boolean },
): object {
  const color = cssColor('secondary', styleContext);
  const title = asString(settings.get('title'));
  const timeLabel = (seconds: number, _index: number, ticks: { value: number }[]): string => {
    const isShort = (ticks.at(-1)?.value ?? 0) - (ticks[0]?.value ?? 0) < TWO_DAYS;
    return new Date(seconds * 1000).toLocaleString(
      locale,
      isShort ? { timeStyle: 'short' } : { month: 'short', day: 'numeric' },
    );
  };
  return {
    type: type === 'category' ? 'category' : 'linear',
    display: !isTruthy(settings.get('hidden')),
    bounds: type === 'time' ? 'data' : 'ticks',
    min: asNumber(settings.get('min')),
    max: asNumber(settings.get('max')),
    title: { display: title !== undefined, text: title, color },
    border: { display: false },
    grid: { display: hasGrid, color: cssColor('outline', styleContext, 0.4) },
    ticks: {
      color,
      maxRotation: 0,
      ...(type !== 'category' && { maxTicksLimit: 6 }),
      ...(type === 'time' && { callback: timeLabel }),
    },
  };
}
