import { z } from 'zod';
import { lazy } from '../../../util/memoize';
import { type ComponentKind, field, withHints, options } from '../../interface/catalog';
import { eventHandlers } from './actions';
import { GENERAL_STYLES } from './styles';
import { condition, string } from './values';

export interface StemKind extends ComponentKind {
  /** The required context keys, with their leading underscore. */
  readonly requiredContext: readonly string[];
  readonly hasChildren: boolean;
}

interface KindDefinition extends Pick<ComponentKind, 'title' | 'description' | 'glyph'> {
  readonly required?: z.ZodRawShape;
  readonly optional?: z.ZodRawShape;
  /** Style domains beyond those that every component has. */
  readonly styles?: z.ZodRawShape;
  /** Keys beside `context` and `style`. */
  readonly fields?: z.ZodRawShape;
  readonly hasChildren?: boolean;
}

export const LOADING = { _isLoading: field('Loading', condition, 'Shows a skeleton in its place.') };

const NAME = withHints(string.min(1, { error: 'a name' }), {
  label: 'Name',
  help: 'Unique in the whole module.',
  names: 'id',
  isLiteral: true,
});

export function kind(type: string, definition: KindDefinition): StemKind {
  const { required = {}, optional = {}, styles, fields, hasChildren = false, ...rest } = definition;
  const hidden = (schema: z.ZodType): z.ZodType => withHints(schema, { isHidden: true });

  // Most schemas are never needed, and building them all would slow down opening a project.
  const getSchema = lazy(() => {
    const context = z.looseObject({ ...required, ...options(optional).shape });
    return z.looseObject({
      id: NAME,
      type: hidden(string),
      context: withHints(context, { isOpen: true, addLabel: 'Add context value' }).optional(),
      ...fields,
      style: options({ ...styles, ...GENERAL_STYLES }).optional(),
      children: hidden(z.array(z.looseObject({}))).optional(),
      events: hidden(eventHandlers).optional(),
    });
  });
  return {
    type,
    ...rest,
    hasChildren,
    requiredContext: Object.keys(required),
    get schema() {
      return getSchema();
    },
  };
}
