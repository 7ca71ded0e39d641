import { z } from 'zod';
import { field } from '../../interface/catalog';
import { kind, LOADING } from './kind';
import { button, datePicker, keyboardType, picker, text, textField } from './styles';
import { condition, displayText, flag, number, oneOf, picture, localizableText } from './values';

const BINDING_HELP = 'The state key that it shows and changes, such as ${name}.';

const label = field('Label', localizableText);
const icon = field('Icon', picture);
const boundText = field('Text', displayText, BINDING_HELP);
const dateLimit = z.union([number, z.string()]);
const TYPING = {
  _keyboard: field('Keyboard hint', z.union([keyboardType, z.int()])),
  _focused: field('Focused', condition),
};

export const INPUT_KINDS = [
  kind('button', {
    title: 'Button',
    description: 'Runs its actions when tapped. Shows a label, or its children.',
    glyph: 'button',
    optional: { _label: label, _image: icon, ...LOADING },
    styles: { button, text },
    hasChildren: true,
  }),
  kind('textfield', {
    title: 'Text field',
    description: 'One line of text that the user types.',
    glyph: 'input',
    required: { _label: field('Placeholder', localizableText), _text: boundText },
    optional: { _isSecured: field('Password', flag), _debounce: field('Debounce', number), ...TYPING, ...LOADING },
    styles: { textField },
  }),
  kind('texteditor', {
    title: 'Text area',
    description: 'Several lines of text that the user types.',
    glyph: 'input',
    required: { _text: boundText },
    optional: { _placeholder: field('Placeholder', localizableText), ...TYPING, ...LOADING },
  }),
  kind('toggle', {
    title: 'Toggle',
    description: 'A switch that is on or off.',
    glyph: 'toggle',
    required: { _label: label, _isOn: field('On', flag, BINDING_HELP) },
    optional: { _image: icon, ...LOADING },
  }),
  kind('picker', {
    title: 'Picker',
    description: 'One choice among several.',
    glyph: 'choice',
    required: { _selection: field('Selection', displayText, BINDING_HELP) },
    // Real modules give the options as children just as often.
    optional: { _label: label, _options: field('Options', z.array(z.unknown())), ...LOADING },
    styles: { picker },
    hasChildren: true,
  }),
  kind('slider', {
    title: 'Slider',
    description: 'A number that the user drags, from 0 to 1 unless it says otherwise.',
    glyph: 'slider',
    required: { _value: field('Value', number, BINDING_HELP) },
    optional: { _min: field('Min', number), _max: field('Max', number), _step: field('Step', number), ...LOADING },
  }),
  kind('datepicker', {
    title: 'Date picker',
    description: 'A date, a time or both.',
    glyph: 'date',
    required: { _label: label, _date: field('Date', number, BINDING_HELP) },
    optional: {
      _components: field('Shows', oneOf('date time hourAndMinute dateAndTime datetime')),
      _min: field('Earliest', dateLimit),
      _max: field('Latest', dateLimit),
      ...LOADING,
    },
    styles: { datePicker },
  }),
];
