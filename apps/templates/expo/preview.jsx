import { JSONUIProvider, Renderer, standardComponents } from '@json-render/react-native';
import { createContext, createElement, Fragment, useContext, useEffect, useState } from 'react';
import { Platform, Text, View } from 'react-native';
import { AddressForm } from './address-form.jsx';
import { connectPreview, isRenderer, registryOf, WAITING } from './connect-preview.js';
import { tagRegistry } from './json-render.js';
import { setup } from './setup.js';

const IS_WEB = Platform.OS === 'web';
const Wrapper = setup.wrapper ?? Fragment;
const own = registryOf(setup);
const components = { ...standardComponents, ...own };
const registry = IS_WEB ? tagRegistry(components, createElement) : pickable(components);

/** Holds the function that selects a node, while the editor is picking. */
const PickContext = createContext();

/** Kept outside the screen, so that leaving it and coming back needs no new code. */
let rememberedUrl;

function pickable(byType) {
  const wrap = (Component) =>
    function Pickable(props) {
      const pick = useContext(PickContext);
      const onTouchEnd = (event) => {
        event.stopPropagation();
        pick(props.element.id);
      };
      return (
        <View style={{ display: 'contents' }} onTouchEnd={pick && onTouchEnd}>
          <Component {...props} />
        </View>
      );
    };
  return Object.fromEntries(Object.entries(byType).map(([type, Component]) => [type, wrap(Component)]));
}

function Screen({ url, onRevoked }) {
  const [view, setView] = useState();
  const [pick, setPick] = useState();
  useEffect(() => {
    const connection = connectPreview(setup, setView, {
      url,
      device: { model: Platform.constants?.Model ?? Platform.OS },
      onPaired: (ownUrl) => (rememberedUrl = ownUrl),
      onStatus: (status) => status === 'revoked' && onRevoked(true),
      onInspect: ({ isPicking }) => setPick(() => (isPicking && !IS_WEB ? connection.pick : undefined)),
    });
    return () => connection.close();
  }, [url, onRevoked]);

  if (!view) return <Text style={{ padding: 48 }}>{IS_WEB ? WAITING : 'Waiting for Tendril…'}</Text>;
  if (isRenderer(own)) return <Wrapper key={view.key}>{createElement(own, view.rendererProps)}</Wrapper>;
  return (
    <Wrapper key={view.key}>
      <PickContext.Provider value={pick}>
        {/* While picking, this view takes each touch, so that no button is pressed. */}
        <View style={{ flex: 1 }} onStartShouldSetResponderCapture={() => pick !== undefined}>
          <JSONUIProvider registry={registry} {...view.providerProps}>
            <Renderer spec={view.spec} registry={registry} fallback={setup.fallback} />
          </JSONUIProvider>
        </View>
      </PickContext.Provider>
    </Wrapper>
  );
}

export default function TendrilPreview() {
  const [url, setUrl] = useState(rememberedUrl);
  const [isRevoked, setRevoked] = useState(false);
  if (IS_WEB || (url && !isRevoked)) return <Screen url={url} onRevoked={setRevoked} />;

  const onAddress = (address) => {
    rememberedUrl = address;
    setUrl(address);
    setRevoked(false);
  };
  return <AddressForm notice={isRevoked ? 'This device is no longer paired.' : undefined} onAddress={onAddress} />;
}
