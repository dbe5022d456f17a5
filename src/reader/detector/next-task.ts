/** Lets the event loop turn. A timer would too, but browsers delay those by 4 ms in a loop and more in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    // Some test environments have no channels.
    if (typeof MessageChannel !== 'function') return resolve();
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
