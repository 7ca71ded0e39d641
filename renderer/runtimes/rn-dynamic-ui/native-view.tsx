import type { ComponentType, ReactNode } from 'react';
import * as Native from 'react-native';
import { type Json, memberOf, textOf } from '#shared/document/plain-json';
import { HANDLER, type DynamicView } from '#shared/formats/rn-dynamic-ui/views';
import { LabelledBox, NodeTag } from '../kit/node-tag';
import type { MediaResolver } from '../kit/media-resolver';

interface NativeRenderContext {
  readonly media: MediaResolver;
  /** `value` is what was typed or switched. */
  readonly call: (view: DynamicView, event: string, value: Json | undefined) => void;
}

type Props = Record<string, unknown>;

const COMPONENTS = new Map<string, ComponentType<Props>>(
  Object.entries({
    ActivityIndicator: Native.ActivityIndicator,
    Button: Native.Button,
    FlatList: Native.FlatList,
    Image: Native.Image,
    ImageBackground: Native.ImageBackground,
    Pressable: Native.Pressable,
    // The surface already has the safe-area padding.
    SafeAreaView: Native.View,
    ScrollView: Native.ScrollView,
    Switch: Native.Switch,
    Text: Native.Text,
    TextInput: Native.TextInput,
    TouchableOpacity: Native.TouchableOpacity,
    View: Native.View,
  }),
);

const CONTAINERS = /View$|^Pressable$|^Touchable/;
/** React's own props, which JSON must not set. */
const RESERVED = new Set(['key', 'ref', 'children', 'textContent']);

export function NativeView({
  view,
  renderContext,
}: {
  view: DynamicView;
  renderContext: NativeRenderContext;
}): ReactNode {
  const { id, file, type, children } = view;
  const component = { Component: COMPONENTS.get(type) };
  const draw = (views: readonly DynamicView[]): ReactNode[] =>
    views.map((child) => <NativeView key={child.key} view={child} renderContext={renderContext} />);
  const content = type === 'Text' ? [textOf(view.props.textContent), ...draw(children)] : draw(children);
  const inner = type === 'FlatList' ? listProps(view, draw) : { children: content.length > 0 ? content : undefined };
  const onPress =
    typeof view.props.onPress === 'string' ? () => renderContext.call(view, 'onPress', undefined) : undefined;

  return (
    <div style={{ display: view.isVisible ? 'contents' : 'none' }}>
      <NodeTag
        id={id}
        file={file}
        type={type}
        version={view}
        isText={type === 'Text'}
        isEmpty={CONTAINERS.test(type) && children.length === 0}
      >
        {component.Component ? (
          <component.Component {...nativeProps(view, renderContext)} {...inner} />
        ) : (
          <LabelledBox type={type} props={view.props} onPress={onPress}>
            {content}
          </LabelledBox>
        )}
      </NodeTag>
    </div>
  );
}

function nativeProps(view: DynamicView, { call, media }: NativeRenderContext): Props {
  const entries = Object.entries(view.props).filter(([key, value]) => !RESERVED.has(key) && value !== null);
  const props = entries.map(([key, value]): [string, unknown] => {
    if (key === 'source') return [key, { uri: media.imageUrl(textOf(memberOf(value, 'uri')) ?? '') }];
    if (!HANDLER.test(key)) return [key, value];
    return [
      key,
      (first: unknown) => call(view, key, typeof first === 'string' || typeof first === 'boolean' ? first : undefined),
    ];
  });
  return Object.fromEntries(props);
}

function listProps({ children, props }: DynamicView, draw: (views: readonly DynamicView[]) => ReactNode[]): Props {
  const places = new Map<DynamicView['place'], DynamicView[]>();
  for (const child of children) places.set(child.place, [...(places.get(child.place) ?? []), child]);
  const slot = (name: string): ReactNode => <>{draw(places.get(name) ?? [])}</>;
  return {
    // React Native cannot change the number of columns of a list that it has drawn.
    key: JSON.stringify(props.numColumns),
    data: [...places].filter(([place]) => typeof place === 'number').map(([, views]) => ({ views })),
    renderItem: ({ item }: { item: { views: DynamicView[] } }) => <>{draw(item.views)}</>,
    keyExtractor: (_: unknown, index: number) => String(index),
    ListHeaderComponent: slot('listHeaderComponent'),
    ListFooterComponent: slot('listFooterComponent'),
    ListEmptyComponent: slot('listEmptyComponent'),
  };
}
