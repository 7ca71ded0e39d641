import { z } from 'zod';
import { field, withHints, options, section } from '../../interface/catalog';
import {
  alignment,
  background,
  color,
  condition,
  displayText,
  edges,
  factor,
  flag,
  font,
  fraction,
  length,
  number,
  oneOf,
  paint,
  slot,
  string,
  localizableText,
} from './values';
import { edgesWidget } from './widgets';

const maximum = z.union([number, oneOf('infinity')]);

const layout = options({
  width: field('Width', length),
  height: field('Height', length),
  minWidth: field('Min width', length),
  maxWidth: field('Max width', maximum, '“infinity” takes all the available width.'),
  minHeight: field('Min height', length),
  maxHeight: field('Max height', maximum, '“infinity” takes all the available height.'),
  alignment: field('Align in frame', alignment, 'Where the content sits when the frame is larger.'),
  padding: withHints(z.union([number, edges]), { label: 'Padding', widget: edgesWidget }),
  offset: field('Offset', options({ x: field('X', number), y: field('Y', number) })),
});

const common = options({
  font: field('Font', font),
  foreground: field('Foreground', paint),
  background: field('Background', background),
  tint: field('Tint', color, 'The accent colour of the controls inside.'),
  cornerRadius: field('Corner radius', length),
  opacity: field('Opacity', fraction, 'From 0 to 1.'),
  scale: field('Scale', factor),
  glass: field('Glass', oneOf('regular clear identity')),
  disabled: field('Disabled', condition),
  overlay: slot,
});

const presented = field('Shown when', condition);
const modalContent = z.looseObject({ isPresented: presented, content: slot });
const swipeAction = options({ allowsFullSwipe: field('Full swipe', flag), content: slot });

/** Domains that any component can have. */
export const GENERAL_STYLES = {
  layout: section('Layout', layout),
  common: section('Appearance', common),
  shadow: section(
    'Shadow',
    options({
      color: field('Colour', color),
      radius: field('Blur', length),
      x: field('X', number),
      y: field('Y', number),
      outer: field('Outside only', flag),
    }),
  ),
  navigation: section(
    'Navigation bar',
    options({
      navigationTitle: field('Title', localizableText),
      navigationBarTitleDisplayMode: field('Title size', oneOf('automatic inline large')),
      toolbarLeading: slot,
      toolbarTrailing: slot,
    }),
  ),
  animation: section(
    'Animation',
    options({
      kind: field('Curve', oneOf('spring easeIn easeOut easeInOut linear none')),
      value: field('When this changes', displayText),
      duration: field('Duration', factor, 'In seconds.'),
      bounce: field('Bounce', fraction),
      blendDuration: field('Blend', number),
      repeater: field(
        'Repeat',
        options({
          count: field('Times', number),
          repeatForever: field('For ever', flag),
          autoreverses: field('Reverses', flag),
        }),
      ),
    }),
  ),
  modal: section(
    'Modals',
    options({
      alert: field(
        'Alert',
        z.looseObject({
          isPresented: presented,
          title: field('Title', localizableText),
          message: field('Message', localizableText).optional(),
          actions: withHints(z.array(slot), { isHidden: true }).optional(),
        }),
      ),
      sheet: field('Sheet', modalContent),
      popover: field('Popover', modalContent),
      fullScreenCover: field('Full screen', modalContent),
    }),
  ),
  swipe: section(
    'Swipe actions',
    options({ leading: field('Leading', swipeAction), trailing: field('Trailing', swipeAction) }),
  ),
  section: section(
    'List row',
    options({
      listRowBackground: field('Background', color),
      listRowInsets: field('Insets', z.union([oneOf('zero'), edges])),
    }),
  ),
  accessibility: section(
    'Accessibility',
    options({
      label: field('Label', localizableText),
      hint: field('Hint', localizableText),
      value: field('Value', displayText),
      traits: field('Traits', string, 'Separated by commas, such as “button, header”.'),
      identifier: field('Test id', string),
      hidden: field('Hidden', condition),
    }),
  ),
};

export const text = section(
  'Typography',
  options({
    multilineTextAlignment: field('Align', oneOf('leading center trailing')),
    lineLimit: field('Max lines', z.int()),
    lineSpacing: field('Line spacing', number),
    truncationMode: field('Cut off at', oneOf('tail middle head')),
    minimumScaleFactor: field('Shrink to', fraction, 'The smallest fraction of its size that the text may shrink to.'),
    textCase: field('Case', oneOf('uppercase lowercase upper lower')),
    bold: field('Bold', flag),
    italic: field('Italic', flag),
  }),
);

export const button = options({
  standard: section(
    'Button preset',
    options({
      type: field('Kind', oneOf('automatic plain borderless bordered borderedProminent')),
      shape: field('Shape', oneOf('automatic capsule circle roundedRectangle')),
    }),
  ),
  custom: options({ layout: section('Button layout', layout), common: section('Button appearance', common) }),
});

export const keyboardType = oneOf(
  'default emailAddress numberPad decimalPad phonePad url numbersAndPunctuation twitter webSearch asciiCapable',
);

export const textField = section(
  'Text field',
  options({
    standard: field('Look', oneOf('automatic plain roundedBorder')),
    keyboardType: field('Keyboard', keyboardType),
    autocapitalization: field('Capitals', oneOf('sentences words characters never none')),
    submitLabel: field('Return key', oneOf('done go next return search send continue join')),
    autocorrectionDisabled: field('No autocorrect', flag),
  }),
);

export const scroll = section(
  'Scrolling',
  options({
    anchor: field('Anchor', z.union([alignment, z.looseObject({})])),
    scrollDisabled: field('Locked', flag),
    bounce: field('Bounce', flag),
    paging: field('Paging', flag),
    dismissesKeyboard: field('Hides keyboard', oneOf('automatic interactively immediately never')),
  }),
);

export const shape = section(
  'Shape',
  options({
    fill: field('Fill', paint),
    stroke: field(
      'Stroke',
      options({ content: field('Colour', paint), style: options({ lineWidth: field('Width', length) }) }),
    ),
    trim: field('Trim', options({ from: field('From', fraction), to: field('To', fraction) })),
    rotation: field('Rotation', options({ angle: field('Angle', number), anchor: field('Anchor', alignment) })),
    inset: field('Inset', number),
  }),
);

export const tab = section(
  'Tab bar',
  options({
    selectedTint: field('Selected', color),
    unselectedTint: field('Unselected', color),
    barBackground: field('Background', color),
  }),
);

export const picker = field('Look', oneOf('automatic segmented menu wheel inline'));
export const datePicker = field('Look', oneOf('automatic compact graphical wheel'));

const tracks = z.array(
  options({
    kind: field('Kind', oneOf('fixed flexible adaptive')),
    size: field('Size', number),
    minimum: field('Min', number),
    maximum: field('Max', number),
    spacing: field('Spacing', number),
    alignment: field('Align', alignment),
  }),
);

export const grid = section(
  'Grid',
  options({
    columns: field('Columns', tracks),
    rows: field('Rows', tracks),
    pinnedViews: field('Pinned', oneOf('sectionHeaders sectionFooters all')),
  }),
);

export const columnVisibility = field('Columns', oneOf('automatic all detailOnly'));

export const splitView = section(
  'Split view',
  options({
    preferred: field('Balance', oneOf('automatic balanced prominentDetail')),
    visibility: columnVisibility,
    sidebarWidth: field(
      'Sidebar',
      options({ min: field('Min', number), ideal: field('Ideal', number), max: field('Max', number) }),
    ),
  }),
);

export const video = section(
  'Video',
  options({ controls: field('Controls', flag), gravity: field('Fit', oneOf('resizeAspect resizeAspectFill resize')) }),
);

export const pdf = section(
  'PDF',
  options({
    displayMode: field('Pages', oneOf('singlePage singlePageContinuous twoUp twoUpContinuous')),
    displayDirection: field('Direction', oneOf('vertical horizontal')),
    autoScales: field('Fit to width', flag),
    showPageNumbers: field('Page numbers', flag),
  }),
);

export const chart = section(
  'Chart',
  options({
    legend: field('Legend', oneOf('none top bottom')),
    gridLines: field('Grid lines', flag),
    animated: field('Animated', flag),
    palette: field('Palette', z.array(color)),
  }),
);

export const map = options({ kind: field('Look', oneOf('standard hybrid imagery')) });
export const web = options({ javaScript: field('Scripts', flag) });
