import { isObject, itemsOf, type Json, type JsonObject, memberOf, textOf } from '#shared/document/plain-json';

const LIST_SLOTS = ['listHeaderComponent', 'listFooterComponent', 'listEmptyComponent'];

/**
 * The file's components, each with its layer id as `testID`, and as the `dataSet` that react-native-web turns into
 * `data-node-id`. The ids are those of `parseComponents`.
 */
export function tagSchema(file: Json): Json[] {
  const taken = new Set<string>();
  const counts = new Map<string, number>();

  const tagList = (list: Json | undefined): Json[] => itemsOf(list).filter(isObject).map(tag);
  function tag(component: JsonObject): Json {
    const name = textOf(component.name) ?? '';
    const props: Record<string, Json> = { ...(isObject(component.props) && component.props) };
    const given = textOf(props.testID);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    const id = given && !taken.has(given) ? given : `${name}-${counts.get(name)}`;
    taken.add(id);

    const tagged: Record<string, Json> = { ...component };
    for (const slot of name === 'FlatList' ? LIST_SLOTS : []) {
      const owner = slot in tagged ? tagged : props;
      if (slot in owner) owner[slot] = tagList(owner[slot]);
    }
    if (Array.isArray(component.content)) tagged.content = tagList(component.content);
    const dataSet = { ...(isObject(props.dataSet) && props.dataSet), nodeId: id };
    return { ...tagged, props: { ...props, testID: id, dataSet } };
  }

  return tagList(Array.isArray(file) ? file : memberOf(file, 'content'));
}
