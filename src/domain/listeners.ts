export type Unsubscribe = () => void;

export interface Listeners<Event> {
  add(listener: (event: Event) => void): Unsubscribe;
  emit(event: Event): void;
  count(): number;
}

export function listeners<Event = void>(): Listeners<Event> {
  const all = new Set<(event: Event) => void>();
  return {
    add(listener: (event: Event) => void): Unsubscribe {
      // Wrapped, so that adding one function twice gives two subscriptions.
      const subscription = (event: Event): void => listener(event);
      all.add(subscription);
      return () => void all.delete(subscription);
    },
    emit(event: Event): void {
      for (const listener of [...all]) listener(event);
    },
    count: () => all.size,
  };
}
