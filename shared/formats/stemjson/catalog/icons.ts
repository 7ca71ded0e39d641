import type { Icon } from '../../interface/catalog';

/** SF Symbol names that the icon font spells in the same way, with `_` for `.`. */
const SAME_IN_FONT = `
  house house.fill star star.fill heart heart.fill bell bell.fill bookmark bookmark.fill flag flag.fill tag tag.fill
  person person.fill person.2 person.2.fill person.circle person.crop.circle person.badge.plus
  plus plus.circle plus.circle.fill minus minus.circle minus.circle.fill xmark xmark.circle xmark.circle.fill
  checkmark checkmark.circle checkmark.circle.fill checkmark.seal.fill checkmark.square circle circle.fill square
  chevron.left chevron.right chevron.up chevron.down arrow.left arrow.right arrow.up arrow.down arrow.clockwise
  arrow.up.circle.fill arrow.down.circle arrow.up.right ellipsis ellipsis.circle
  info.circle info.circle.fill exclamationmark.triangle exclamationmark.triangle.fill exclamationmark.circle
  trash trash.fill pencil paperclip link paperplane paperplane.fill envelope envelope.fill phone phone.fill
  bubble.left bubble.left.fill calendar clock clock.fill alarm timer stopwatch hourglass
  camera camera.fill photo photo.fill film mic mic.fill play.fill pause.fill stop.fill forward.fill backward.fill
  music.note headphones shuffle repeat tv gamecontroller
  cart cart.fill bag bag.fill creditcard creditcard.fill gift gift.fill ticket barcode qrcode percent
  map map.fill location location.fill globe airplane car.fill tram.fill bed.double.fill briefcase building.2.fill
  sun.max sun.max.fill moon moon.fill cloud cloud.fill cloud.rain cloud.sun.fill wind drop.fill flame flame.fill
  bolt bolt.fill sparkles lightbulb lightbulb.fill umbrella thermometer
  lock lock.fill lock.open shield shield.fill eye eye.slash wifi power gear slider.horizontal.3 wrench hammer
  doc doc.text doc.on.doc folder folder.fill tray tray.fill archivebox book book.fill printer
  list.bullet list.number square.grid.2x2 square.grid.2x2.fill chart.bar chart.bar.fill chart.pie chart.pie.fill
  hand.thumbsup hand.thumbsup.fill hand.thumbsdown paintbrush scissors pin pin.fill`;

const RENAMED_IN_FONT = {
  magnifyingglass: 'search',
  gearshape: 'gear_alt',
  'gearshape.fill': 'gear_alt_fill',
  'questionmark.circle': 'question_circle',
  message: 'chat_bubble',
  'message.fill': 'chat_bubble_fill',
  'dollarsign.circle': 'money_dollar_circle',
  'line.3.horizontal': 'line_horizontal_3',
  mappin: 'map_pin',
};

/** A selection of common symbols. Any other name can be typed. */
export const ICONS: readonly Icon[] = [
  ...SAME_IN_FONT.trim()
    .split(/\s+/)
    .map((name) => [name, name.replaceAll('.', '_')] as const),
  ...Object.entries(RENAMED_IN_FONT),
].map(([name, ligature]) => ({ value: `sf://${name}`, name, ligature }));
