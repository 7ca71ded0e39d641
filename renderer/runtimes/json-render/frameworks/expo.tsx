import { cloneElement, createContext, type EffectCallback, isValidElement, type ReactNode, useEffect } from 'react';
import { Text, View } from 'react-native';
import { type Href, loggedCall, navigate, useAllParams, usePathname, useSegments } from './routing';

const router = {
  push: navigate,
  navigate,
  replace: navigate,
  dismissTo: navigate,
  back: loggedCall('back'),
  dismiss: loggedCall('dismiss'),
  dismissAll: loggedCall('dismissAll'),
  setParams: loggedCall('setParams'),
  prefetch: () => undefined,
  canGoBack: () => true,
  canDismiss: () => true,
};

const navigation = {
  navigate,
  goBack: router.back,
  canGoBack: router.canGoBack,
  isFocused: () => true,
  setOptions: () => undefined,
  addListener: () => () => undefined,
};

interface LinkProps {
  readonly href: Href;
  readonly asChild?: boolean;
  readonly onPress?: (event: unknown) => void;
  readonly children?: ReactNode;
}

function Link({ href, asChild, onPress, children, ...rest }: LinkProps): ReactNode {
  const follow = (event: unknown): void => {
    onPress?.(event);
    navigate(href);
  };
  if (asChild && isValidElement<Pick<LinkProps, 'onPress'>>(children))
    return cloneElement(children, { onPress: follow });
  return (
    <Text {...rest} role="link" onPress={follow}>
      {children}
    </Text>
  );
}

function Redirect({ href }: { href: Href }): ReactNode {
  useEffect(() => navigate(href), [href]);
  return null;
}

/** The preview is one screen, so it draws no navigator and no status bar. */
const Nothing = (): ReactNode => null;
const Navigator = Object.assign((): ReactNode => null, { Screen: Nothing });

export const expoRouter = {
  router,
  Link,
  Redirect,
  Stack: Navigator,
  Tabs: Navigator,
  Slot: Nothing,
  useRouter: () => router,
  useNavigation: () => navigation,
  usePathname,
  useSegments,
  useLocalSearchParams: useAllParams,
  useGlobalSearchParams: useAllParams,
  useFocusEffect: function useFocusEffect(effect: EffectCallback): void {
    useEffect(() => effect(), [effect]);
  },
};

export const expoStatusBar = { StatusBar: Nothing, setStatusBarStyle: () => undefined };

/** The preview already keeps the screen within the safe area. */
const INSETS = { top: 0, right: 0, bottom: 0, left: 0 };
const frame = (): object => ({ x: 0, y: 0, width: innerWidth, height: innerHeight });

export const safeAreaContext = {
  SafeAreaProvider: ({ style, children }: { style?: unknown; children?: ReactNode }): ReactNode => (
    <View style={[{ flex: 1 }, style]}>{children}</View>
  ),
  SafeAreaView: View,
  SafeAreaInsetsContext: createContext(INSETS),
  SafeAreaFrameContext: createContext(frame()),
  useSafeAreaInsets: () => INSETS,
  useSafeAreaFrame: frame,
  initialWindowMetrics: { insets: INSETS, frame: frame() },
};
