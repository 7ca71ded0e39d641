/** The places in a style that hold components, by their path from `style`. */
export const STYLE_SLOTS = {
  alert: ['modal', 'alert', 'actions'],
  sheet: ['modal', 'sheet', 'content'],
  popover: ['modal', 'popover', 'content'],
  fullScreenCover: ['modal', 'fullScreenCover', 'content'],
  swipeLeading: ['swipe', 'leading', 'content'],
  swipeTrailing: ['swipe', 'trailing', 'content'],
  background: ['common', 'background'],
  overlay: ['common', 'overlay'],
  buttonBackground: ['button', 'custom', 'common', 'background'],
  buttonOverlay: ['button', 'custom', 'common', 'overlay'],
  toolbarLeading: ['navigation', 'toolbarLeading'],
  toolbarTrailing: ['navigation', 'toolbarTrailing'],
} as const;

export type StyleSlot = keyof typeof STYLE_SLOTS;

/** In the order in which they stack. */
export const MODALS = ['alert', 'sheet', 'popover', 'fullScreenCover'] as const;
export type Modal = (typeof MODALS)[number];
