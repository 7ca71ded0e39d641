import { type Clip, endOf, type Timeline } from '#shared/formats/json-render/timeline/model';

const MAX_TICKS = 8;

/** The frames that the diagram spans: the video, and any clip that runs past it. */
export function spanOf({ clips, audio, duration = 0, fps }: Timeline): number {
  const ends = [...clips.map(endOf), ...audio.map(({ from = 0 }) => from + fps)];
  return ends.reduce((last, end) => Math.max(last, end), Math.max(duration, fps));
}

/** Round times, in seconds, from 0 to just before `seconds`. */
export function ticksOf(seconds: number): number[] {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(1, seconds / MAX_TICKS)));
  const step = [1, 2, 5, 10].map((factor) => factor * magnitude).find((it) => seconds / it <= MAX_TICKS);
  return step === undefined ? [0] : Array.from({ length: Math.ceil(seconds / step) }, (_, index) => index * step);
}

/** The row of each clip within its track, from 0, such that no clip covers another. */
export function rowsOf(clips: readonly Clip[]): Map<Clip, number> {
  const rowEnds: number[] = [];
  const rows = new Map<Clip, number>();
  for (const clip of clips.toSorted((first, second) => (first.from ?? 0) - (second.from ?? 0))) {
    const free = rowEnds.findIndex((end) => end <= (clip.from ?? 0));
    const row = free === -1 ? rowEnds.length : free;
    rowEnds[row] = Math.max(endOf(clip), (clip.from ?? 0) + 1);
    rows.set(clip, row);
  }
  return rows;
}
