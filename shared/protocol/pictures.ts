import { z } from 'zod';

/** A picture file's type, detected from its content and not from its name. */
export const pictureType = z.enum([
  'png',
  'jpeg',
  'gif',
  'webp',
  'avif',
  'bmp',
  'ico',
  'svg',
  'heic',
  'tiff',
  'empty',
  'damaged',
  'lfs-pointer',
  'unknown',
]);
export type PictureType = z.infer<typeof pictureType>;

/** By path in the project. */
export type PictureTypes = ReadonlyMap<string, PictureType>;

/** Matches picture file extensions, including types that a browser cannot decode. */
export const PICTURE_NAME = /\.(png|jpe?g|gif|webp|avif|svg|bmp|ico|hei[cf]|tiff?)$/i;

/** Matches the files that a page may load from an app: pictures, sounds, videos and fonts. */
export const MEDIA_OR_FONT_NAME =
  /\.(a?png|jpe?g|gif|webp|avif|svg|bmp|ico|hei[cf]|tiff?|mp[34]|m4[av]|mov|webm|og[agv]|wav|aac|flac|woff2?|[ot]tf|eot)$/i;

/** What Chromium decodes. */
export const BROWSER_PICTURES: readonly PictureType[] = ['png', 'jpeg', 'gif', 'webp', 'avif', 'bmp', 'ico', 'svg'];
