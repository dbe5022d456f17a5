import { Component, type PropsWithChildren, type ReactNode } from 'react';
import { CouldNotLoad } from './start-problems';

/** A screen that fails, most likely to download, must not take the navigation with it. */
export class ErrorBoundary extends Component<PropsWithChildren, { hasFailed: boolean }> {
  state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  render(): ReactNode {
    return this.state.hasFailed ? <CouldNotLoad /> : this.props.children;
  }
}
