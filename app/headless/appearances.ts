import type { DeviceModel, Frames } from '#shared/formats/interface/device-frames';

/** Lower-case letters and digits of any script, joined by hyphens. */
export function fileNameOf(words: string): string {
  return (words.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['flow']).join('-').slice(0, 80);
}

/** Finds a device frame by name (“iPhone 16” or `iphone-16`). Throws an error that lists the frames if none matches. */
export function frameNamed(frames: Frames, name: string | undefined): DeviceModel {
  const frame = name === undefined ? frames[0] : frames.find((it) => fileNameOf(it.name) === fileNameOf(name));
  if (frame) return frame;
  throw new Error(`There is no device “${name}”. This project has ${frames.map((it) => it.name).join(', ')}.`);
}
