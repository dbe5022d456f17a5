import { type ReactNode, useCallback } from 'react';
import { Router } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { DEFAULT_SETTINGS } from '../domain/settings';
import { Language } from './common/language/language';
import { useLoaded } from './common/use-loaded';
import { Frame, type FrameProps } from './frame';
import './theme.css';
import './common/controls/controls.css';

export function App(props: Omit<FrameProps, 'settings'>): ReactNode {
  const { preferences } = props.ports;
  const readSettings = useCallback(() => preferences.read(), [preferences]);
  const settings = useLoaded(readSettings, preferences.onChange);
  return (
    <Language choice={settings?.language} isPending={!settings}>
      <Router hook={useHashLocation}>
        <Frame {...props} settings={settings ?? DEFAULT_SETTINGS} />
      </Router>
    </Language>
  );
}
